package fgpp.solver.engine.bounds.sdp;

import java.util.Arrays;

/** The pairs that a problem or its triangles use, numbered from the problem's own on, and listed by node. */
final class Pairs {
    final int count;
    /** Two per pair. */
    final int[] ends;
    /** The pair of each side of each triangle. */
    final int[] sides;

    final int[] starts;
    final int[] slotNode;
    final int[] slotPair;

    /** {@code table} has a 0 for every two nodes, and is left that way. */
    Pairs(SignProblem problem, Triangles triangles, int[] table) {
        int n = problem.size + 1;
        int pairs = problem.weights.size();
        ends = Arrays.copyOf(problem.ends.elements(), 2 * pairs + 6 * triangles.count);
        for (int pair = 0; pair < pairs; pair++) {
            table[cell(ends[2 * pair], ends[2 * pair + 1], n)] = pair + 1;
        }
        sides = new int[3 * triangles.count];
        for (int at = 0; at < sides.length; at++) {
            int a = triangles.end(at / 3, at % 3, 0);
            int b = triangles.end(at / 3, at % 3, 1);
            if (table[cell(a, b, n)] == 0) {
                ends[2 * pairs] = a;
                ends[2 * pairs + 1] = b;
                table[cell(a, b, n)] = ++pairs;
            }
            sides[at] = table[cell(a, b, n)] - 1;
        }
        count = pairs;
        starts = new int[n + 1];
        for (int at = 0; at < 2 * pairs; at++) {
            table[cell(ends[at], ends[at ^ 1], n)] = 0;
            starts[ends[at]]++;
        }
        for (int node = 0; node < n; node++) {
            starts[node + 1] += starts[node];
        }
        slotNode = new int[2 * pairs];
        slotPair = new int[2 * pairs];
        for (int at = 0; at < 2 * pairs; at++) {
            int slot = --starts[ends[at]];
            slotNode[slot] = ends[at ^ 1];
            slotPair[slot] = at / 2;
        }
    }

    private static int cell(int a, int b, int n) {
        return Math.min(a, b) * n + Math.max(a, b);
    }
}
