package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import java.util.Arrays;

/** Measures how much each candidate's positive pair terms with the other picks can add: its <em>reach</em>. */
public final class Reach {
    /** The result of the last {@link #measure}, for each node that was then a candidate. */
    final long[] of;

    private final Subproblem problem;
    private final HeavyEdges heavy;
    private final long[] toFar;
    private final long[] nearSet = new long[BitRows.MOST_NODES / 64];
    private final long[] farSet = new long[BitRows.MOST_NODES / 64];
    private final long[] total;

    public Reach(Subproblem problem, HeavyEdges heavy) {
        this.problem = problem;
        this.heavy = heavy;
        of = problem.memory.longs(problem.kernel.size());
        toFar = problem.memory.longs(problem.kernel.size());
        total = problem.memory.longs(problem.kernel.size());
    }

    /** A measure of how well a candidate is tied to the others, for choosing where to branch. */
    public long ties(int node) {
        return total[node];
    }

    /** A pick has r - 1 partners, and at most {@code farPicks} picks, itself included, are not near. */
    void measure(int farPicks) {
        if (!problem.kernel.uniform()) {
            measureWeighted(farPicks);
            return;
        }
        if (problem.bits.quickerThanEdges()) {
            countByBits();
        } else {
            countByEdges();
        }
        long pair = Math.max(0, problem.kernel.heaviestPair());
        int partners = problem.picksLeft() - 1;
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            total[node] = pair * (of[node] + toFar[node]);
            of[node] = pair * Math.min(partners, of[node] + Math.min(toFar[node], farPartners(node, farPicks)));
        }
    }

    private int farPartners(int node, int farPicks) {
        return Math.max(0, problem.isNear(node) ? farPicks : farPicks - 1);
    }

    private void countByBits() {
        BitRows.View view = problem.bits.view();
        Arrays.fill(nearSet, 0, view.words, 0);
        Arrays.fill(farSet, 0, view.words, 0);
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            view.add(problem.isNear(node) ? nearSet : farSet, node);
        }
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            of[node] = view.neighboursIn(nearSet, node);
            toFar[node] = view.neighboursIn(farSet, node);
        }
        problem.meter.charge(problem.count() * (view.words + 6L));
    }

    private void countByEdges() {
        for (int i = 0; i < problem.count(); i++) {
            of[problem.candidates[i]] = 0;
            toFar[problem.candidates[i]] = 0;
        }
        int count = problem.edges.refresh();
        int[] ends = problem.edges.ends;
        int[] contacts = problem.contacts;
        for (int edge = 0; edge < count; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            // Both counts travel in one long: near neighbours in the high half, far ones in the low half.
            of[u] += 1L << (-contacts[v] >>> 31 << 5);
            of[v] += 1L << (-contacts[u] >>> 31 << 5);
        }
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            toFar[node] = (int) of[node];
            of[node] >>= 32;
        }
        problem.meter.charge(count + 3L * problem.count());
    }

    private void measureWeighted(int farPicks) {
        Kernel kernel = problem.kernel;
        int[] order = heavy.order(problem.meter);
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            int partners = problem.picksLeft() - 1;
            int farLeft = farPartners(node, farPicks);
            long sum = 0;
            int at = kernel.start(node);
            for (int end = kernel.end(node); at < end && partners > 0 && kernel.pair(order[at]) > 0; at++) {
                int other = kernel.neighbour(order[at]);
                if (problem.isCandidate(other) && (problem.isNear(other) || farLeft-- > 0)) {
                    sum += kernel.pair(order[at]);
                    partners--;
                }
            }
            of[node] = sum;
            total[node] = sum;
            problem.meter.charge(2L * (at - kernel.start(node)) + 4);
        }
    }
}
