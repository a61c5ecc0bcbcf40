/**
 * What every run of a paper algorithm has: the {@link fgpp.solver.paper.run.Instance} that it solves (read it first),
 * the {@link fgpp.solver.paper.run.PaperIncumbent} that it improves and the {@link fgpp.solver.paper.run.PaperMeter} that it
 * pays. Internal.
 */
@NullMarked
package fgpp.solver.paper.run;

import org.jspecify.annotations.NullMarked;
