package fgpp.solver.engine.heuristics;

/** A set of a model's nodes with its value. Never write to the array. */
@SuppressWarnings("ArrayRecordComponent")
record Solution(int[] nodes, long value) {}
