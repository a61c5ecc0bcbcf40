package fgpp.solver.engine.model;

/** The inequality: the amounts of the chosen ones among {@code nodes} sum to at most {@code limit}. */
@SuppressWarnings("ArrayRecordComponent")
public record LinearRow(int[] nodes, long[] amounts, long limit) {}
