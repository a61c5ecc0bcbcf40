/** Chooses the size of a set, for any objective. It needs only the searches of one size, and uses more where it is offered. */
@NullMarked
package fgpp.solver.sizes;

import org.jspecify.annotations.NullMarked;
