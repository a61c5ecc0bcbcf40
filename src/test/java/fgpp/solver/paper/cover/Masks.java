package fgpp.solver.paper.cover;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Small sets as bit masks. */
final class Masks {
    private Masks() {}

    static int of(int[] nodes, int size) {
        return Arrays.stream(nodes, 0, size).reduce(0, (mask, node) -> mask | 1 << node);
    }

    static int of(Piece piece) {
        return of(piece.nodes(), piece.nodes().length);
    }

    static int[] nodes(int mask) {
        return IntStream.range(0, Integer.SIZE)
                .filter(node -> (mask >> node & 1) != 0)
                .toArray();
    }

    static Piece randomPiece(Random random, int n, int size) {
        return new Piece(random.ints(0, n).distinct().limit(size).toArray(), random.nextInt(40) - 20);
    }
}
