/**
 * The bounds on sums over pairs, with their planners and helpers. Internal. Read {@link
 * fgpp.solver.engine.bounds.BoundKind} first; {@code search.Bounds} lists them all. Each bound gives its argument in
 * its comment, in words that the package {@code domain} defines. The two bounds that are solved in floating point have
 * packages of their own, {@code concave} and {@code sdp}.
 */
@NullMarked
package fgpp.solver.engine.bounds;

import org.jspecify.annotations.NullMarked;
