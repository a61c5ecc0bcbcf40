/** Times calls of the solver, checks their answers and sums them up. */
@NullMarked
package fgpp.bench.run;

import org.jspecify.annotations.NullMarked;
