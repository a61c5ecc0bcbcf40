package fgpp.problem.question;

import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.graph.SparseGraph;
import java.util.Arrays;
import java.util.BitSet;

/** The sizes from {@code min} to {@code max}. It is empty if {@code min} is the larger. */
public record SizeRange(int min, int max) {
    /** Covers the errors of a plain sum of doubles, relative to the sizes of its terms. */
    private static final double SUM_ERROR = 1e-6;

    public boolean isEmpty() {
        return min > max;
    }

    public int count() {
        return max - min + 1;
    }

    /** Without the sizes that no allowed set has, as far as counting shows. */
    public SizeRange narrowed(Graph graph, Constraints constraints, Host host) {
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(4 * Members.bytes(graph));
            Members included = new Members(graph, constraints.include());
            Members excluded = new Members(graph, constraints.exclude());
            int free = graph.nodeCount() - included.size() - excluded.size();
            Needs picked = new Needs();
            Needs leftOut = new Needs();
            for (Quota quota : constraints.quotas()) {
                Amounts amounts = Amounts.of(quota, included, excluded, host);
                int fewest = Math.max(amounts.fewestFor(1, quota.min()), amounts.fewestFor(-1, quota.max()));
                int most = Math.min(amounts.mostFor(1, quota.max()), amounts.mostFor(-1, quota.min()));
                picked.add(quota, fewest > most ? free + 1 : fewest);
                leftOut.add(quota, amounts.count() - most);
            }
            int least = Math.max(min, included.size() + picked.total());
            int most = Math.min(max, included.size() + free - leftOut.total());
            if (constraints.minInnerDegree() > 0 && least > 0) {
                least = (int) Math.max(least, Math.min(Integer.MAX_VALUE, constraints.minInnerDegree() + 1L));
            }
            if (most > 0 && (constraints.minInnerDegree() > 0 || Double.isFinite(constraints.maxPairWeight()))) {
                most = mostWithinEdgeLimits(graph, constraints, most, host);
            }
            if (constraints.joinsPairs()) {
                most = Math.min(most, largestClique(graph, scratch, host));
            }
            if (constraints.connected() && graph instanceof SparseGraph) {
                most = Math.min(most, largestPiece(graph, constraints.include(), excluded, scratch, host));
            }
            return new SizeRange(least, most);
        }
    }

    private static int mostWithinEdgeLimits(Graph graph, Constraints constraints, int most, Host host) {
        BitSet nodes = new BitSet(graph.nodeCount());
        nodes.set(0, graph.nodeCount());
        Arrays.stream(constraints.exclude()).forEach(nodes::clear);
        if (constraints.minInnerDegree() > 0) {
            nodes = EdgeLimits.core(graph, nodes, weight -> weight > 0, constraints.minInnerDegree(), host);
        }
        return EdgeLimits.mostApart(graph, nodes, constraints.maxPairWeight(), most, host);
    }

    /** The size up to which any allowed set can take in any further nodes that can be chosen, and stay allowed. */
    public static int roomToGrow(Graph graph, Constraints constraints, Host host) {
        if (constraints.connected() || constraints.minInnerDegree() > 0 || constraints.limitsPairs()) {
            return 0;
        }
        Members included = new Members(graph, constraints.include());
        Members excluded = new Members(graph, constraints.exclude());
        int room = Integer.MAX_VALUE;
        for (Quota quota : constraints.quotas()) {
            if (quota.hasNegativeAmount()) {
                return 0;
            }
            if (quota.max() < Double.POSITIVE_INFINITY) {
                Amounts amounts = Amounts.of(quota, included, excluded, host);
                int fitting = amounts.largestThatFit(quota.max());
                room = fitting == amounts.count() ? room : Math.min(room, included.size() + fitting);
            }
        }
        return room;
    }

    /** Whether an allowed set stays allowed when it loses any members that are not included. */
    public static boolean mayShrink(Constraints constraints) {
        return !constraints.connected()
                && constraints.minInnerDegree() == 0
                && constraints.quotas().stream().allMatch(quota -> quota.min() <= 0 && !quota.hasNegativeAmount());
    }

    /** A clique of s nodes survives the removal of all nodes with fewer than s - 1 neighbours left. */
    private static int largestClique(Graph graph, Reservation scratch, Host host) {
        if (graph instanceof CompleteGraph) {
            return graph.nodeCount();
        }
        int[] degrees = scratch.ints(graph.nodeCount());
        Arrays.setAll(degrees, graph::degree);
        int[] removed = scratch.ints(degrees.length);
        int size = 0;
        for (int head = 0, tail = 0; tail < degrees.length; size++) {
            host.checkCancelled();
            for (int node = 0; node < degrees.length; node++) {
                if (degrees[node] == size) {
                    removed[tail++] = node;
                }
            }
            for (; head < tail; head++) {
                for (int slot = graph.start(removed[head]); slot < graph.end(removed[head]); slot++) {
                    int other = graph.neighbour(slot);
                    if (degrees[other] > size && --degrees[other] == size) {
                        removed[tail++] = other;
                    }
                }
            }
        }
        return size;
    }

    /** The size of the piece with the first included node, or else of the largest, among the nodes that can be chosen. */
    private static int largestPiece(Graph graph, int[] include, Members excluded, Reservation scratch, Host host) {
        BitSet seen = new BitSet();
        int[] queue = scratch.ints(graph.nodeCount());
        int largest = 0;
        for (int i = 0; i < (include.length > 0 ? 1 : queue.length); i++) {
            int first = include.length > 0 ? include[0] : i;
            if (excluded.has(first) || seen.get(first)) {
                continue;
            }
            seen.set(first);
            queue[0] = first;
            int tail = 1;
            for (int head = 0; head < tail; head++) {
                Host.poll(host, head + 1);
                for (int slot = graph.start(queue[head]); slot < graph.end(queue[head]); slot++) {
                    int other = graph.neighbour(slot);
                    if (!seen.get(other) && !excluded.has(other)) {
                        seen.set(other);
                        queue[tail++] = other;
                    }
                }
            }
            largest = Math.max(largest, tail);
        }
        return largest;
    }

    /** How many nodes some quotas need together. The needs of quotas that share no node add up. */
    private static final class Needs {
        private final BitSet counted = new BitSet();
        private long ofDisjoint;
        private int largest;

        void add(Quota quota, int need) {
            largest = Math.max(largest, need);
            if (need > 0 && Arrays.stream(quota.nodes()).noneMatch(counted::get)) {
                Arrays.stream(quota.nodes()).forEach(counted::set);
                ofDisjoint += need;
            }
        }

        int total() {
            return (int) Math.min(1 << 30, Math.max(largest, ofDisjoint));
        }
    }

    /**
     * A quota's amounts on the free nodes, ascending.
     *
     * @param used the sum on the included nodes
     * @param error a limit on the error of any sum of these
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Amounts(double[] sorted, int count, double used, double error) {
        static Amounts of(Quota quota, Members included, Members excluded, Host host) {
            host.checkCancelled();
            double[] free = new double[quota.nodes().length];
            int count = 0;
            double used = 0;
            double size = 0;
            boolean whole = true;
            for (int place = 0; place < free.length; place++) {
                double amount = quota.amount(place);
                if (included.has(quota.nodes()[place])) {
                    used += amount;
                } else if (!excluded.has(quota.nodes()[place])) {
                    free[count++] = amount;
                }
                size += Math.abs(amount);
                whole &= amount == Math.rint(amount);
            }
            Arrays.sort(free, 0, count);
            return new Amounts(free, count, used, whole && size < 1e15 ? 0 : SUM_ERROR * size + Double.MIN_NORMAL);
        }

        /** The i-th least of the amounts times the sign. */
        private double least(int sign, int i) {
            return sign > 0 ? sorted[i] : -sorted[count - 1 - i];
        }

        /** The most picks with which sign * sum can be at most sign * limit; -1 if there is no such number. */
        int mostFor(int sign, double limit) {
            int most = -1;
            double sum = sign * used;
            for (int picks = 0; picks <= count; picks++) {
                most = sum - error <= sign * limit ? picks : most;
                sum += picks < count ? least(sign, picks) : 0;
            }
            return most;
        }

        /** The fewest picks with which sign * sum can be at least sign * limit; more than there are if none will do. */
        int fewestFor(int sign, double limit) {
            int picks = 0;
            for (double sum = sign * used; picks <= count && sum + error < sign * limit; picks++) {
                sum += picks < count ? least(sign, count - 1 - picks) : 0;
            }
            return picks;
        }

        /** How many of the largest amounts surely stay within the limit together. */
        int largestThatFit(double limit) {
            int picks = 0;
            for (double sum = used; picks < count && sum + sorted[count - 1 - picks] + error <= limit; picks++) {
                sum += sorted[count - 1 - picks];
            }
            return picks;
        }
    }
}
