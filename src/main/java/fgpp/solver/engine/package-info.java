/**
 * The engine behind the default algorithm: presolve, then a portfolio of branch-and-bound searches and heuristics
 * that share one incumbent until it meets the bound. Internal. Read {@link fgpp.solver.engine.Engine} first;
 * docs/engine.md has the glossary.
 */
@NullMarked
package fgpp.solver.engine;

import org.jspecify.annotations.NullMarked;
