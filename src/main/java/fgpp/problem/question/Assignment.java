package fgpp.problem.question;

import fgpp.problem.Decimals;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.WeightSum;
import fgpp.problem.graph.Weights;
import java.util.Arrays;

/**
 * Which member of a set serves each node under a {@link SiteObjective}: the nearest one within the radius. A member
 * serves itself, and any other tie goes to the earlier member. One object assigns for one set after another.
 */
public final class Assignment implements AutoCloseable {
    /** The member of a node that is out of reach. */
    public static final int NONE = -1;

    private final Graph graph;
    private final SiteObjective objective;
    private final Host host;
    private final Reservation memory;
    private final Distances.Reader reader;
    private final double scale;
    private final int[] memberOf;

    /** By node, the distances to the nearest and the second nearest member within the radius. */
    private final double[] nearest;

    private final double[] second;

    /**
     * What each member does, in the order of the set.
     *
     * @param served the weight of its targets
     * @param loss by how much the objective is worse without it, its own node weight included
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Shares(double[] served, double[] loss, double reached) {}

    public Assignment(Graph graph, SiteObjective objective, Host host) {
        this.graph = graph;
        this.objective = objective;
        this.host = host;
        scale = Weights.ofNodes(graph.withNodeWeights(objective.targetWeights()), host)
                .scale();
        memory = new Reservation(host);
        memberOf = memory.ints(graph.nodeCount());
        memory.add(2 * Heap.arrayBytes(8L * memberOf.length));
        nearest = new double[memberOf.length];
        second = new double[memberOf.length];
        reader = objective.distances().reader(host);
    }

    /** The weight of all targets. */
    public double targetWeight() {
        WeightSum sum = new WeightSum(scale);
        Arrays.stream(objective.targetWeights()).forEach(sum::add);
        return sum.value();
    }

    /** Assigns every node, by one search from each member. */
    public Shares assign(int[] members) {
        Arrays.fill(memberOf, NONE);
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        Arrays.fill(second, Double.POSITIVE_INFINITY);
        for (int member = 0; member < members.length; member++) {
            for (int i = reader.within(members[member], objective.radius()) - 1; i >= 0; i--) {
                int node = reader.node(i);
                double distance = reader.distance(i);
                second[node] = Math.min(second[node], Math.max(nearest[node], distance));
                if (distance < nearest[node] || node == members[member]) {
                    nearest[node] = distance;
                    memberOf[node] = member;
                }
            }
        }
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(112L * members.length);
            return shares(members);
        }
    }

    /** The place in the last set of the member that serves a node, or {@link #NONE}. */
    public int memberOf(int node) {
        return memberOf[node];
    }

    private Shares shares(int[] members) {
        WeightSum reached = new WeightSum(scale);
        WeightSum[] served = new WeightSum[members.length];
        WeightSum[] lost = new WeightSum[members.length];
        boolean[] needed = new boolean[members.length];
        Arrays.setAll(served, member -> new WeightSum(scale));
        Arrays.setAll(lost, member -> new WeightSum(objective.covers() ? scale : 0));
        for (int node = 0; node < memberOf.length; node++) {
            Host.poll(host, node);
            double weight = objective.targetWeights()[node];
            int member = memberOf[node];
            if (member == NONE || weight == 0) {
                continue;
            }
            reached.add(weight);
            served[member].add(weight);
            double fallback = Math.min(second[node], objective.radius());
            if (objective.covers()) {
                lost[member].add(Double.isInfinite(second[node]) ? weight : 0);
            } else if (Double.isInfinite(fallback)) {
                needed[member] = true;
            } else {
                lost[member].add(weight * Decimals.add(fallback, -nearest[node]));
            }
        }
        double[] loss = new double[members.length];
        Arrays.setAll(
                loss,
                member -> needed[member]
                        ? Double.POSITIVE_INFINITY
                        : Decimals.add(
                                lost[member].value(),
                                objective.sign() * objective.nodeWeightFactor() * graph.nodeWeight(members[member])));
        return new Shares(Arrays.stream(served).mapToDouble(WeightSum::value).toArray(), loss, reached.value());
    }

    @Override
    public void close() {
        reader.close();
        memory.close();
    }
}
