package fgpp.solver.sites;

import fgpp.problem.Host;
import fgpp.problem.graph.Distances;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import fgpp.solver.engine.work.Worker;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Improves the incumbent by swaps on distances that it measures afresh. In a small set, many targets are farther from
 * their nearest member than their cut rows reach. The table then understates their costs, and {@link Annealing} ends at
 * poor sets. Most of the sites
 * that it tries are near a member. For one thread.
 */
final class ExactSwaps implements Worker {
    /** It keeps two arrays for each member. Larger sets have their targets near, and so within the rows. */
    static final int MOST_MEMBERS = 64;

    /** Stands for the cost of a target with no path. */
    private static final double UNREACHED = 1e250;

    private final SiteModel root;
    private final Terms terms;
    private final Goal goal;
    private final int[] include;
    private final Memory memory;
    private final Host host;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] row;
    private final long[] keys;

    /** By seat: what each target pays there, and the sites by their distance from it. The last costs are the included nodes'. */
    private final double[][] costs;

    private final int[][] around;

    /** By target: the seat where it pays least, and what it pays there and at the next best. */
    private final int[] seats;

    private final double[] first;
    private final double[] second;
    private final double[] nearest;
    private double[] tried;
    private int[] set = new int[0];
    private long known;

    ExactSwaps(SiteModel root, Goal goal, int[] include, Memory memory, Host host) {
        this.root = root;
        this.goal = goal;
        this.include = include;
        this.memory = memory;
        this.host = host;
        terms = root.grid.terms;
        int targets = terms.targets.length;
        row = memory.doubles(terms.graph.nodeCount());
        keys = memory.longs(root.size());
        costs = new double[goal.incumbent.size() + 1][];
        Arrays.setAll(costs, seat -> memory.doubles(targets));
        around = new int[goal.incumbent.size()][];
        Arrays.setAll(around, seat -> memory.ints(root.size()));
        seats = memory.ints(targets);
        first = memory.doubles(targets);
        second = memory.doubles(targets);
        tried = memory.doubles(targets);
        nearest = memory.doubles(root.table.targetCount());
    }

    @Override
    public boolean advance(Meter meter, long work) {
        long value = goal.incumbent.value();
        int[] best = goal.incumbent.nodes();
        if (best == null) {
            return false;
        }
        try (Distances.Reader reader = terms.objective.distances().reader(host)) {
            if (set.length == 0 || value > known) {
                known = value;
                adopt(best, reader, meter);
            }
            for (long end = meter.work() + work; meter.work() < end; ) {
                int[] near = around[random.nextInt(around.length)];
                trySite(near[(int) Math.pow(near.length, random.nextDouble()) % near.length], reader, meter);
            }
        }
        return true;
    }

    private void adopt(int[] best, Distances.Reader reader, Meter meter) {
        double[] fixed = costs[best.length];
        if (set.length == 0) {
            measure(terms.graph.nodeCount(), fixed, reader, meter);
            for (int node : include) {
                measure(node, tried, reader, meter);
                Arrays.setAll(fixed, target -> Math.min(fixed[target], tried[target]));
            }
            set = new int[best.length];
        }
        for (int seat = 0; seat < best.length; seat++) {
            measure(root.nodes[best[seat]], tried, reader, meter);
            seat(best[seat], seat, meter);
        }
        assign(meter);
    }

    /** A node past the graph's last is a blank, and serves nobody. */
    private void measure(int node, double[] into, Distances.Reader reader, Meter meter) {
        if (node < row.length) {
            reader.row(node, row);
        } else {
            Arrays.fill(row, Double.POSITIVE_INFINITY);
        }
        for (int target = 0; target < into.length; target++) {
            double distance = row[terms.targets[target]];
            double cost =
                    terms.weight(target) * (distance < terms.objective.radius() ? distance : terms.objective.radius());
            into[target] = cost < UNREACHED ? cost : UNREACHED;
        }
        meter.charge(reader.takeWork() + into.length);
    }

    /** Seats the site that was last measured. */
    private void seat(int site, int seat, Meter meter) {
        double[] spare = costs[seat];
        costs[seat] = tried;
        tried = spare;
        set[seat] = site;
        Arrays.setAll(
                keys,
                other -> root.nodes[other] < row.length ? -Float.floatToIntBits((float) row[root.nodes[other]]) : 0);
        try (Memory scratch = memory.part()) {
            System.arraycopy(Ranking.descending(keys, scratch, meter), 0, around[seat], 0, keys.length);
        }
    }

    private void assign(Meter meter) {
        Arrays.fill(first, UNREACHED);
        Arrays.fill(second, UNREACHED);
        for (int seat = 0; seat < costs.length; seat++) {
            for (int target = 0; target < first.length; target++) {
                double cost = costs[seat][target];
                second[target] = Math.min(second[target], Math.max(first[target], cost));
                seats[target] = cost < first[target] ? seat : seats[target];
                first[target] = Math.min(first[target], cost);
            }
            meter.charge(2L * first.length);
        }
    }

    private void trySite(int site, Distances.Reader reader, Meter meter) {
        meter.charge(10L + set.length);
        if (Arrays.stream(set).anyMatch(member -> member == site)) {
            return;
        }
        measure(root.nodes[site], tried, reader, meter);
        double gain = terms.nodeTerm(root.nodes[site]);
        double[] losses = new double[costs.length];
        Arrays.setAll(
                losses, seat -> seat < set.length ? terms.nodeTerm(root.nodes[set[seat]]) : Double.POSITIVE_INFINITY);
        for (int target = 0; target < first.length; target++) {
            double cost = tried[target];
            if (cost < first[target]) {
                gain += first[target] - cost;
            } else {
                losses[seats[target]] += (cost < second[target] ? cost : second[target]) - first[target];
            }
        }
        meter.charge(2L * first.length);
        int best = set.length;
        for (int seat = 0; seat < set.length; seat++) {
            if (losses[seat] < Math.min(gain, losses[best]) && allows(seat, site, meter)) {
                best = seat;
            }
        }
        if (best < set.length) {
            seat(site, best, meter);
            assign(meter);
            goal.offer(root, set, nearest, meter);
            known = goal.incumbent.value();
        }
    }

    private boolean allows(int seat, int site, Meter meter) {
        int[] swapped = set.clone();
        swapped[seat] = site;
        return root.allows(swapped, meter);
    }
}
