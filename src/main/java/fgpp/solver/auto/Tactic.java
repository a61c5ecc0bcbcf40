package fgpp.solver.auto;

/** The parts of the engine that can be left out, so that tests can check each of the others alone. */
public enum Tactic {
    /** All heuristics. */
    GUESSING,
    /** Solving the smaller sizes, for their ceilings. */
    LADDER,
    /** Asking first whether any set reaches the present bound. */
    DESCENT,
    /** Ceilings from components and bridges. */
    LOOSE_PARTS,
    SCAN,
    GROWTH,
    SEMIDEFINITE
}
