package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import java.util.Arrays;

/** Measures how much each candidate's positive pair terms with the other picks can add: its <em>reach</em>. */
public final class Reach {
    /** The result of the last {@link #measure}, for each node that was then a candidate. */
    public final long[] of;

    private final Domain domain;
    private final HeavyEdges heavy;
    private final long[] toFar;
    private final long[] nearSet = new long[BitRows.MOST_NODES / 64];
    private final long[] farSet = new long[BitRows.MOST_NODES / 64];
    private final long[] total;

    public Reach(Domain domain, HeavyEdges heavy) {
        this.domain = domain;
        this.heavy = heavy;
        of = domain.memory.longs(domain.model.size());
        toFar = domain.memory.longs(domain.model.size());
        total = domain.memory.longs(domain.model.size());
    }

    /** A measure of how well a candidate is tied to the others, for choosing where to branch. */
    public long ties(int node) {
        return total[node];
    }

    /** A pick has r - 1 partners, and at most {@code farPicks} picks, itself included, are not near. */
    public void measure(int farPicks) {
        if (!domain.model.uniform()) {
            measureWeighted(farPicks);
            return;
        }
        if (domain.bits.quickerThanEdges()) {
            countByBits();
        } else {
            countByEdges();
        }
        long pair = Math.max(0, domain.model.heaviestPair());
        int partners = domain.picksLeft() - 1;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            total[node] = pair * (of[node] + toFar[node]);
            of[node] = pair * Math.min(partners, of[node] + Math.min(toFar[node], farPartners(node, farPicks)));
        }
    }

    private int farPartners(int node, int farPicks) {
        return Math.max(0, domain.isNear(node) ? farPicks : farPicks - 1);
    }

    private void countByBits() {
        BitRows.View view = domain.bits.view();
        Arrays.fill(nearSet, 0, view.words, 0);
        Arrays.fill(farSet, 0, view.words, 0);
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            view.add(domain.isNear(node) ? nearSet : farSet, node);
        }
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            of[node] = view.neighboursIn(nearSet, node);
            toFar[node] = view.neighboursIn(farSet, node);
        }
        domain.meter.charge(domain.count() * (view.words + 6L));
    }

    private void countByEdges() {
        for (int i = 0; i < domain.count(); i++) {
            of[domain.candidate(i)] = 0;
            toFar[domain.candidate(i)] = 0;
        }
        int count = domain.edges.refresh();
        int[] ends = domain.edges.ends;
        int[] contacts = domain.contacts;
        for (int edge = 0; edge < count; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            // Both counts travel in one long: near neighbours in the high half, far ones in the low half.
            of[u] += 1L << (-contacts[v] >>> 31 << 5);
            of[v] += 1L << (-contacts[u] >>> 31 << 5);
        }
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            toFar[node] = (int) of[node];
            of[node] >>= 32;
        }
        domain.meter.charge(count + 3L * domain.count());
    }

    private void measureWeighted(int farPicks) {
        Model model = domain.model;
        int[] order = heavy.order(domain.meter);
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            int partners = domain.picksLeft() - 1;
            int farLeft = farPartners(node, farPicks);
            long sum = 0;
            int at = model.start(node);
            for (int end = model.end(node); at < end && partners > 0 && model.pair(order[at]) > 0; at++) {
                int other = model.neighbour(order[at]);
                if (domain.isCandidate(other) && (domain.isNear(other) || farLeft-- > 0)) {
                    sum += model.pair(order[at]);
                    partners--;
                }
            }
            of[node] = sum;
            total[node] = sum;
            domain.meter.charge(2L * (at - model.start(node)) + 4);
        }
    }
}
