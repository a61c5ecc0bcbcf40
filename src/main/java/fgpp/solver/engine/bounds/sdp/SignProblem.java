package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import java.util.Arrays;

/**
 * Maximise a constant plus the sum of w z(i) z(j) over all pairs, where each z is 1 for a pick and -1 otherwise. Node
 * {@link #size} is the <em>reference</em>, whose z is 1, so its pairs hold the linear terms.
 */
public final class SignProblem {
    /** What the picks must meet, beyond their number. */
    public final Inequalities inequalities;

    /** Row i holds the w of node i's pairs with the nodes before it. */
    final double[][] weights;

    int size;
    /** What the signs sum to, the reference apart. */
    int signSum;

    double constant;
    /** The sum of the absolute values of all terms added, which limits the rounding in the sums here. */
    double magnitude;

    /** Room for problems of up to {@code capacity} nodes and this many inequalities. */
    SignProblem(int capacity, int rows, Memory memory) {
        inequalities = new Inequalities(rows, capacity, memory);
        weights = new double[capacity + 1][];
        Arrays.setAll(weights, node -> Tables.doubles(node, memory));
    }

    /** Begins a problem with no terms. */
    void reset(int nodes, int picks) {
        size = nodes;
        signSum = 2 * picks - nodes;
        constant = 0;
        magnitude = 0;
        inequalities.reset(nodes);
        for (int node = 0; node <= nodes; node++) {
            Arrays.fill(weights[node], 0);
        }
    }

    /** Adds a term that counts if the node is picked, which is (1 + z) / 2. */
    public void addNode(int node, double term) {
        constant += term / 2;
        weights[size][node] += term / 2;
        magnitude += Math.abs(term);
    }

    /** Adds, for each node before this one, a term that counts if both are picked, which is (1 + z)(1 + z') / 4. */
    public void addPairs(int node, double[] terms) {
        double sum = 0;
        for (int other = 0; other < node; other++) {
            sum += terms[other];
            magnitude += Math.abs(terms[other]);
        }
        Rows.add(weights[node], terms, 0.25, 0, node);
        Rows.add(weights[size], terms, 0.25, 0, node);
        weights[size][node] += sum / 4;
        constant += sum / 4;
    }
}
