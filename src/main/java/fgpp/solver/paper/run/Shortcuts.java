package fgpp.solver.paper.run;

/** Whether an algorithm adds our safe shortcuts to the paper's steps. */
public enum Shortcuts {
    /** What calls get: a first guess, pruning, and some random colourings. */
    ON,
    /** For tests and benchmarks, where a shortcut would hide the algorithm's own faults and cost. */
    OFF
}
