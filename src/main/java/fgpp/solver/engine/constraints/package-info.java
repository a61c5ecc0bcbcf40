/**
 * One class for each kind of condition on the chosen set, with its helpers. Internal. Read {@link
 * fgpp.solver.engine.constraints.ConstraintKinds} first.
 */
@NullMarked
package fgpp.solver.engine.constraints;

import org.jspecify.annotations.NullMarked;
