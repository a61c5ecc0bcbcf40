package fgpp.bench.peers;

import fgpp.bench.cases.Instance;
import fgpp.bench.cases.PlainDistances;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Runner;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.SiteObjective;
import fgpp.problem.question.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The peers that give no proof: lazy greedy for coverage, FasterPAM for medoids, and farthest-first for dispersion. */
public final class PlainHeuristics {
    private PlainHeuristics() {}

    /** The time includes measuring the distances, as ours does. There must be at least k candidates. */
    public static Outcome run(Instance instance) {
        int[] sites = instance.candidates();
        long start = System.nanoTime();
        int[] nodes = !(instance.objective() instanceof SiteObjective objective)
                ? farthestFirst(instance.distances(), sites, instance.k())
                : objective.covers()
                        ? lazyGreedy(instance, objective, sites)
                        : new FasterPam(instance, objective, sites).run();
        double seconds = Runner.secondsSince(start);
        Answer answer = new Answer(Status.FEASIBLE, nodes, Checker.recount(instance, nodes), Answer.noBound(instance));
        return Outcome.checked(instance, List.of(answer), seconds, 0);
    }

    private static int[] farthestFirst(PlainDistances distances, int[] sites, int k) {
        int[] set = new int[k];
        double[] nearest = new double[sites.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int size = 0, next = 0; size < k; size++) {
            set[size] = sites[next];
            nearest[next] = -1;
            double[] row = distances.from(set[size]);
            for (int i = 0; i < sites.length; i++) {
                nearest[i] = Math.min(nearest[i], row[sites[i]]);
            }
            for (int i = 0; i < sites.length; i++) {
                next = nearest[i] > nearest[next] ? i : next;
            }
        }
        return set;
    }

    /** The nodes within the radius of a site. One hop is read straight from the graph. */
    static int[] covered(Instance instance, double radius, int site) {
        Graph graph = instance.graph();
        if (instance.asked().metric() == null && !graph.weighted() && radius == 1) {
            int[] nodes = new int[graph.degree(site) + 1];
            Arrays.setAll(nodes, i -> i == 0 ? site : graph.neighbour(graph.start(site) + i - 1));
            return nodes;
        }
        double[] row = instance.distances().from(site);
        return IntStream.range(0, row.length)
                .filter(node -> row[node] <= radius)
                .toArray();
    }

    private static int[] lazyGreedy(Instance instance, SiteObjective objective, int[] sites) {
        @SuppressWarnings("ArrayRecordComponent")
        record Entry(int site, int[] covered, double gain, int countedAt) {}
        double[] open = objective.targetWeights().clone();
        PriorityQueue<Entry> queue = new PriorityQueue<>(
                Comparator.comparingDouble((Entry entry) -> -entry.gain()).thenComparingInt(Entry::site));
        for (int site : sites) {
            int[] covered = covered(instance, objective.radius(), site);
            queue.add(new Entry(site, covered, sum(open, covered), 0));
        }
        int[] set = new int[instance.k()];
        for (int size = 0; size < set.length; ) {
            Entry top = queue.remove();
            if (top.countedAt() < size) {
                queue.add(new Entry(top.site(), top.covered(), sum(open, top.covered()), size));
            } else {
                set[size++] = top.site();
                Arrays.stream(top.covered()).forEach(node -> open[node] = 0);
            }
        }
        return set;
    }

    private static double sum(double[] weights, int[] nodes) {
        double sum = 0;
        for (int node : nodes) {
            sum += weights[node];
        }
        return sum;
    }

    /** By site and node: what the node pays if that site serves it. No path counts as a huge distance. */
    static IntFunction<double[]> costs(Instance instance, SiteObjective objective) {
        return site -> {
            double[] row = instance.distances().from(site);
            Arrays.setAll(
                    row,
                    node -> objective.targetWeights()[node] * Math.min(row[node], Math.min(objective.radius(), 1e12)));
            return row;
        };
    }

    /** Schubert and Rousseeuw's eager swaps, from a random set, until none gains. */
    private static final class FasterPam {
        private final int[] sites;
        private final double[][] costs;
        private final int[] set;
        private final int[] nearest;
        private final double[] first;
        private final double[] second;

        FasterPam(Instance instance, SiteObjective objective, int[] sites) {
            this.sites = sites;
            costs = Arrays.stream(sites).mapToObj(costs(instance, objective)).toArray(double[][]::new);
            set = new Random(1)
                    .ints(0, sites.length)
                    .distinct()
                    .limit(instance.k())
                    .toArray();
            nearest = new int[instance.graph().nodeCount()];
            first = new double[nearest.length];
            second = new double[nearest.length];
            IntStream.range(0, nearest.length).forEach(this::assign);
        }

        private void assign(int node) {
            first[node] = Double.POSITIVE_INFINITY;
            second[node] = Double.POSITIVE_INFINITY;
            for (int seat = 0; seat < set.length; seat++) {
                double cost = costs[set[seat]][node];
                second[node] = Math.min(second[node], Math.max(first[node], cost));
                nearest[node] = cost < first[node] ? seat : nearest[node];
                first[node] = Math.min(first[node], cost);
            }
        }

        int[] run() {
            for (int site = 0, idle = 0; idle < sites.length && set.length > 0; site = (site + 1) % sites.length) {
                idle = swapIn(site) ? 0 : idle + 1;
            }
            return Arrays.stream(set).map(site -> sites[site]).toArray();
        }

        private boolean swapIn(int site) {
            double[] row = costs[site];
            double[] losses = new double[set.length];
            double gain = 0;
            for (int node = 0; node < row.length; node++) {
                if (row[node] < first[node]) {
                    gain += first[node] - row[node];
                } else {
                    losses[nearest[node]] += (row[node] < second[node] ? row[node] : second[node]) - first[node];
                }
            }
            int seat = 0;
            for (int other = 1; other < set.length; other++) {
                seat = losses[other] < losses[seat] ? other : seat;
            }
            if (losses[seat] >= gain * (1 - 1e-9)) {
                return false;
            }
            double[] old = costs[set[seat]];
            set[seat] = site;
            for (int node = 0; node < row.length; node++) {
                if (old[node] <= second[node] || row[node] < second[node]) {
                    assign(node);
                }
            }
            return true;
        }
    }
}
