/**
 * What every part of the engine works on. Internal. Read {@code Model} first.
 *
 * <p>Vocabulary: the <em>value</em> f of a set is the sum of its node terms c and pair terms q. <em>Need</em> is the
 * least value still worth finding, and opt(j) is the largest value of any j nodes.
 */
@NullMarked
package fgpp.solver.engine.model;

import org.jspecify.annotations.NullMarked;
