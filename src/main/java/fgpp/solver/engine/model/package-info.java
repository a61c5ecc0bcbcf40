/**
 * The normalised problem, and the interfaces through which a constraint takes part. Internal. Read {@link
 * fgpp.solver.engine.model.Model} first.
 *
 * <p>The <em>value</em> f of a set is the sum of its node terms c and pair terms q.
 */
@NullMarked
package fgpp.solver.engine.model;

import org.jspecify.annotations.NullMarked;
