/**
 * What every part of the engine works on. Internal. Read {@link fgpp.solver.auto.kernel.Kernel} first.
 *
 * <p>Vocabulary: the <em>value</em> f of a set is the sum of its node terms c and pair terms q. <em>Need</em> is the
 * least value still worth finding, and opt(j) is the largest value of any j nodes.
 */
@NullMarked
package fgpp.solver.auto.kernel;

import org.jspecify.annotations.NullMarked;
