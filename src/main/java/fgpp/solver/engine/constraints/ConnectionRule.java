package fgpp.solver.engine.constraints;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Adjacency;
import java.util.Arrays;

/**
 * For connected sets only. From any one node of such a set, every other is reached through members, so on a path with
 * at most r picks. Candidates that are further away are dropped, and a chosen node or anchor that is ends the search.
 *
 * <p><b>Spanning edges.</b> Spreading out from the chosen nodes and anchors, each pick that touches none of them is
 * reached by an edge of its own from another pick. Where all pair terms are negative, each such pick pays at least the
 * mildest. With nothing chosen yet, one pick goes free.
 *
 * <p>One breadth-first pass.
 */
public final class ConnectionRule implements Bound {
    private static final int UNSEEN = Integer.MAX_VALUE;

    private final Domain domain;
    private final Adjacency links;
    private final int anchorStart;
    private final int[] distance;
    private final int[] queue;
    private final int[] fixedQueue;
    private final boolean[] fixed;
    private final boolean[] anchored;
    private final long[] loads;

    public ConnectionRule(Domain domain) {
        this.domain = domain;
        links = domain.model.links();
        anchorStart = domain.model.size();
        distance = domain.memory.ints(links.size());
        queue = domain.memory.ints(anchorStart);
        fixedQueue = domain.memory.ints(domain.cutoff.size() + domain.model.anchorCount());
        fixed = domain.memory.booleans(links.size());
        anchored = domain.memory.booleans(links.size());
        loads = domain.memory.longs(anchorStart);
        Arrays.fill(fixed, anchorStart, links.size(), true);
        for (int slot = links.start(anchorStart); slot < links.slots(); slot++) {
            anchored[links.neighbour(slot)] = true;
        }
    }

    /** Whether a connected set can grow by this candidate next. */
    public boolean touches(int node) {
        return domain.isNear(node) || anchored[node] || !started();
    }

    private boolean started() {
        return domain.chosenCount() > 0 || anchorStart < links.size();
    }

    @Override
    public boolean tighten() {
        if (started() && !dropDistant()) {
            return false;
        }
        long mildest = domain.model.heaviestPair();
        if (mildest >= 0 || (double) -mildest * domain.picksLeft() > 0x1p59) {
            return true;
        }
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            loads[node] = domain.gain(node) + (started() && touches(node) ? 0 : mildest);
        }
        return domain.limitByLoads(loads, started() ? 0 : -mildest);
    }

    private boolean dropDistant() {
        Arrays.fill(distance, anchorStart, links.size(), UNSEEN);
        for (int i = 0; i < domain.count(); i++) {
            distance[domain.candidate(i)] = UNSEEN;
        }
        for (int i = 0; i < domain.chosenCount(); i++) {
            distance[domain.chosen(i)] = UNSEEN;
            fixed[domain.chosen(i)] = true;
        }
        int reached = spread(anchorStart < links.size() ? anchorStart : domain.chosen(0));
        for (int i = 0; i < domain.chosenCount(); i++) {
            fixed[domain.chosen(i)] = false;
        }
        for (int i = domain.count() - 1; i >= 0; i--) {
            if (distance[domain.candidate(i)] == UNSEEN) {
                domain.drop(domain.candidate(i));
            }
        }
        return reached == domain.chosenCount() + domain.model.anchorCount() && domain.count() >= domain.picksLeft();
    }

    /** Counts the picks on the way to each node, and returns how many chosen nodes and anchors it reaches. */
    private int spread(int source) {
        distance[source] = 0;
        fixedQueue[0] = source;
        int fixedHead = 0;
        int fixedTail = 1;
        int head = 0;
        int tail = 0;
        while (fixedHead < fixedTail || head < tail) {
            // Fixed nodes cost no pick, so they go first, which keeps both queues in order of distance.
            int node = fixedHead < fixedTail ? fixedQueue[fixedHead++] : queue[head++];
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                int other = links.neighbour(slot);
                if (distance[other] != UNSEEN) {
                    continue;
                }
                if (fixed[other]) {
                    distance[other] = distance[node];
                    fixedQueue[fixedTail++] = other;
                } else if (distance[node] < domain.picksLeft() && domain.isCandidate(other)) {
                    distance[other] = distance[node] + 1;
                    queue[tail++] = other;
                }
            }
            domain.meter.charge(links.degree(node) + 4);
        }
        return fixedTail;
    }
}
