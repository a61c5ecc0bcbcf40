package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One cycle of the multilevel scheme of graph partitioners. It merges nodes into ever larger clusters, chooses among the
 * largest, and refines that choice on each {@link Level} on the way back. So it moves whole regions, which swaps can't.
 *
 * <p>Given parents, it merges only nodes on which each parent agrees, and starts from the first. With one parent that is
 * a V-cycle, and with two it is the combination of Sanders and Schulz (2012). It ignores constraints.
 */
final class Multilevel {
    private static final int FEWEST_CLUSTERS = 24;
    private static final int SEEDS = 8;

    /** All coarse levels together have about this many times the model's extent at most, and at most the other figure. */
    private static final int ROOM = 4;

    private static final long MOST_ROOM = 4_000_000;

    private final Model model;
    private final int k;
    private final double rate;
    private final SplittableRandom random;

    Multilevel(Model model, int k, SplittableRandom random, Memory memory, Meter meter) {
        this.model = model;
        this.k = k;
        this.random = random;
        try (Memory scratch = memory.part()) {
            // In a set that no edge leaves, each node adds its term and half of its pair terms.
            long[] shares = scratch.longs(model.size());
            Arrays.setAll(shares, node -> model.nodeTerm(node) + model.reach(node) / 2);
            rate = model.resemblesACut() ? Ranking.select(shares, 0, shares.length, k) : 0;
            meter.charge(model.extent());
        }
    }

    /** Returns k nodes, which are at least as good as the first parent unless the coarse levels mislead. */
    Solution cycle(List<int[]> parents, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            int[] labels = scratch.ints(model.size());
            for (int i = 0; i < parents.size(); i++) {
                for (int node : parents.get(i)) {
                    labels[node] |= 1 << i;
                }
            }
            List<Level> levels = coarsen(new Level(model, labels), scratch, meter);
            double slack = random.nextBoolean() ? 0 : 0.04 * random.nextDouble();
            boolean[] chosen = new boolean[0];
            long value = 0;
            for (int depth = levels.size() - 1; depth >= 0; depth--) {
                Level level = levels.get(depth);
                boolean coarsest = depth == levels.size() - 1;
                boolean[] above = chosen;
                chosen = scratch.booleans(level.model.size());
                for (int node = 0; node < chosen.length; node++) {
                    chosen[node] =
                            coarsest ? (level.labels[node] & 1) != 0 : above[levels.get(depth + 1).clusterOf[node]];
                }
                int smallerSide = Math.min(k, model.size() - k);
                int tolerance = depth == 0
                        ? 0
                        : (int) (0.5 * model.size() / chosen.length + slack * smallerSide * depth / levels.size());
                try (Memory own = scratch.part()) {
                    Refiner refiner = new Refiner(level, chosen, k, tolerance, rate, random, own, meter);
                    if (coarsest && parents.isEmpty()) {
                        growFromSeeds(refiner, chosen, own);
                    }
                    refiner.refine(depth == 0 ? 8 : 3);
                    value = refiner.value();
                }
            }
            boolean[] set = chosen;
            return new Solution(
                    IntStream.range(0, set.length).filter(node -> set[node]).toArray(), value);
        }
    }

    private List<Level> coarsen(Level finest, Memory memory, Meter meter) {
        List<Level> levels = new ArrayList<>(List.of(finest));
        int largestCluster = Math.min(k, model.size() - k) >> 1 + random.nextInt(5);
        long room = Math.min(MOST_ROOM, ROOM * model.extent());
        for (Level level = finest;
                level.model.size() > FEWEST_CLUSTERS
                        && largestCluster > 1
                        && level.model.extent() <= room
                        && model.heaviestPair() > 0
                        && model.edgeCount() < (long) model.size() * model.size() / 8; ) {
            level = level.coarsen(largestCluster, random, memory, meter);
            if (level == null) {
                break;
            }
            levels.add(level);
            room -= level.model.extent();
        }
        return levels;
    }

    /** Leaves the refiner at the best set that it grows from a few random nodes. */
    private void growFromSeeds(Refiner refiner, boolean[] chosen, Memory memory) {
        boolean[] best = memory.booleans(chosen.length);
        int bestExcess = Integer.MAX_VALUE;
        double bestMerit = 0;
        int seeds = Math.max(1, Math.min(SEEDS, model.size() / chosen.length));
        for (int i = 0; i < seeds; i++) {
            int seed = random.nextInt(chosen.length);
            refiner.moveTo(node -> node == seed);
            refiner.refine(1);
            if (refiner.excess() < bestExcess || (refiner.excess() == bestExcess && refiner.merit() > bestMerit)) {
                bestExcess = refiner.excess();
                bestMerit = refiner.merit();
                System.arraycopy(chosen, 0, best, 0, best.length);
            }
        }
        refiner.moveTo(node -> best[node]);
    }
}
