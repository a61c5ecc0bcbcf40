/**
 * What runs when, and on which thread. Internal. Read {@link fgpp.solver.engine.portfolio.Portfolio} first.
 */
@NullMarked
package fgpp.solver.engine.portfolio;

import org.jspecify.annotations.NullMarked;
