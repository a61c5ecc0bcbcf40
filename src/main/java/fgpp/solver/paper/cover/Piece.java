package fgpp.solver.paper.cover;

/** A weighted set of the exact cover problem. Its nodes are distinct and in any order. */
@SuppressWarnings("ArrayRecordComponent")
public record Piece(int[] nodes, long weight) {}
