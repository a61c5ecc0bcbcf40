package fgpp.rows;

import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import java.util.BitSet;
import java.util.Optional;

/** {@code connected}, as a reason why there is no set: no connected piece of the pool can hold one. */
final class PieceObstacle implements Obstacle {
    private static final int UNMEASURED = -1;

    private final Graph graph;
    private final boolean connected;
    private final Pool pool;
    private final Host host;

    /** The size of the largest piece that has all the included nodes, or 0 if none has. */
    private int largest = UNMEASURED;

    PieceObstacle(Graph graph, boolean connected, Pool pool, Host host) {
        this.graph = graph;
        this.connected = connected;
        this.pool = pool;
        this.host = host;
    }

    @Override
    public Optional<String> inForce() {
        return connected ? Optional.of("connected") : Optional.empty();
    }

    @Override
    public Optional<String> reason(int k) {
        if (!connected || graph instanceof CompleteGraph) {
            return Optional.empty();
        }
        if (largest == UNMEASURED) {
            largest = measure();
        }
        if (largest >= k) {
            return Optional.empty();
        }
        if (largest == 0) {
            return Optional.of("connected is true, but no path through nodes that can be chosen joins all the"
                    + " included nodes. Include fewer, widen the projection, or leave connected out.");
        }
        return Optional.of("connected is true, but among the nodes that can be chosen, the "
                + (pool.included().size() == 0 ? "largest connected piece" : "connected piece with the included nodes")
                + " has " + largest + ". Lower k, widen the projection, or leave connected out.");
    }

    private int measure() {
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            BitSet unseen = (BitSet) pool.choosable().clone();
            int[] queue = scratch.ints(pool.size());
            Pulse pulse = new Pulse(host);
            int most = 0;
            for (int root = unseen.nextSetBit(0); root >= 0; root = unseen.nextSetBit(root + 1)) {
                int size = 0;
                int included = 0;
                queue[size++] = root;
                for (int head = 0; head < size; head++) {
                    pulse.beat();
                    included += pool.included().bit(queue[head]);
                    for (int slot = graph.start(queue[head]); slot < graph.end(queue[head]); slot++) {
                        int other = graph.neighbour(slot);
                        if (other != root && unseen.get(other)) {
                            unseen.clear(other);
                            queue[size++] = other;
                        }
                    }
                }
                most = included == pool.included().size() ? Math.max(most, size) : most;
            }
            return most;
        }
    }
}
