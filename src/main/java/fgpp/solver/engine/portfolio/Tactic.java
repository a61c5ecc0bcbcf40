package fgpp.solver.engine.portfolio;

/** The parts of the engine that can be left out, so that tests can check each of the others alone. */
public enum Tactic {
    /** All heuristics. */
    GUESSING,
    /** Solving the smaller sizes, for their size bounds. */
    LADDER,
    /** Asking first whether any set reaches the present bound. */
    DESCENT,
    /** SizeBounds from components and bridges. */
    LOOSE_PARTS,
    SCAN,
    GROWTH,
    SEMIDEFINITE
}
