package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.BitRows;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Tuning;
import java.util.Arrays;

/** Measures how much each candidate's positive pair terms with the other picks can add: its <em>reach</em>. */
final class Reach {
    /** The result of the last {@link #measure}, for each node that was then a candidate. It is the domain's loads. */
    final long[] of;

    private final Domain domain;
    private final long[] nearSet = new long[Tuning.MOST_BIT_ROWS / 64];
    private final long[] farSet = new long[Tuning.MOST_BIT_ROWS / 64];
    private int[] partners = new int[0];
    private long[] terms = new long[0];

    Reach(Domain domain) {
        this.domain = domain;
        of = domain.loads();
    }

    /**
     * A pick has r - 1 partners, and at most {@code farPicks} picks, itself included, are not near. Also notes each
     * candidate's {@link Domain#strength}.
     */
    void measure(int farPicks) {
        if (!domain.model.uniform() || domain.priced()) {
            measureByRows(farPicks);
            return;
        }
        // Both counts travel in one long: near neighbours in the high half, far ones in the low half.
        if (domain.bits.quickerThanEdges()) {
            countByBits();
        } else {
            countByEdges();
        }
        long pair = Math.max(0, domain.model.heaviestPair());
        int others = domain.picksLeft() - 1;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            long near = of[node] >> 32;
            int far = (int) of[node];
            domain.noteStrength(node, pair * (near + far));
            of[node] = pair * Math.min(others, near + Math.min(far, farPartners(node, farPicks)));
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
            of[node] = (long) view.neighboursIn(nearSet, node) << 32 | view.neighboursIn(farSet, node);
        }
        domain.meter.charge(domain.count() * (view.words + 6L));
    }

    private void countByEdges() {
        for (int i = 0; i < domain.count(); i++) {
            of[domain.candidate(i)] = 0;
        }
        int count = domain.edges.refresh();
        int[] ends = domain.edges.ends;
        int[] contacts = domain.contacts;
        for (int edge = 0; edge < count; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            of[u] += 1L << (-contacts[v] >>> 31 << 5);
            of[v] += 1L << (-contacts[u] >>> 31 << 5);
        }
        domain.meter.charge(count + 3L * domain.count());
    }

    private void measureByRows(int farPicks) {
        Model model = domain.model;
        int[] order = domain.heavy.order(domain.meter);
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            int others = domain.picksLeft() - 1;
            int farLeft = farPartners(node, farPicks);
            long sum = 0;
            int at = model.start(node);
            for (int end = model.end(node); at < end && others > 0 && model.pair(order[at]) > 0; at++) {
                int other = model.neighbour(order[at]);
                if (domain.isCandidate(other) && (domain.isNear(other) || farLeft-- > 0)) {
                    sum += model.pair(order[at]);
                    others--;
                }
            }
            domain.meter.charge(2L * (at - model.start(node)) + 4);
            of[node] = domain.priced() && sum > 0 ? Math.min(sum, underConstraints(node, order)) : sum;
            domain.noteStrength(node, of[node]);
        }
    }

    private long underConstraints(int node, int[] order) {
        Model model = domain.model;
        if (partners.length <= model.degree(node)) {
            partners = domain.memory.ints(model.degree(node) + 1 + partners.length);
            terms = domain.memory.longs(partners.length);
        }
        int length = 0;
        for (int at = model.start(node), end = model.end(node); at < end && model.pair(order[at]) > 0; at++) {
            partners[length] = model.neighbour(order[at]);
            terms[length] = model.pair(order[at]);
            length += domain.candidacy(partners[length]);
        }
        domain.meter.charge(2L * model.degree(node));
        return domain.mostFromPartners(node, partners, terms, length, null);
    }
}
