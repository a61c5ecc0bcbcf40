package fgpp.solver.engine.bounds.sdp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Maximise a constant plus the sum of w z(i) z(j) over listed pairs, where each z is 1 for a pick and -1 otherwise.
 * Node {@link #size} is the <em>reference</em>, whose z is 1, so its pairs hold the linear terms.
 */
public final class SignProblem {
    final int size;
    /** What the signs sum to, the reference apart. */
    final int signSum;
    /** Two per pair. Pair i joins node i to the reference, for each i below the size. */
    final IntArrayList ends = new IntArrayList();

    final DoubleArrayList weights = new DoubleArrayList();
    double constant;

    public SignProblem(int size, int picks) {
        this.size = size;
        signSum = 2 * picks - size;
        for (int node = 0; node < size; node++) {
            ends.add(node);
            ends.add(size);
            weights.add(0);
        }
    }

    /** Adds a term that counts if the node is picked, which is (1 + z) / 2. */
    public void addNode(int node, double term) {
        constant += term / 2;
        weights.set(node, weights.getDouble(node) + term / 2);
    }

    /** Adds a term that counts if both nodes are picked. Each pair may be added once. */
    public void addPair(int node, int other, double term) {
        addNode(node, term / 2);
        addNode(other, term / 2);
        constant -= term / 4;
        ends.add(node);
        ends.add(other);
        weights.add(term / 4);
    }
}
