/** Bounds and good sets for all sizes of a sum over pairs at once, in about linear time. No quota is taken into account. */
@NullMarked
package fgpp.solver.relaxation;

import org.jspecify.annotations.NullMarked;
