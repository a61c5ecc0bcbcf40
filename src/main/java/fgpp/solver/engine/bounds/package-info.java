/**
 * The bounds, one class each, with its argument in its comment. Internal. Read {@link
 * fgpp.solver.engine.bounds.Bounds} first; the package {@code domain} defines the words that they use.
 */
@NullMarked
package fgpp.solver.engine.bounds;

import org.jspecify.annotations.NullMarked;
