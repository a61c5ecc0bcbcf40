package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Cores;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for good sets in one model, in rounds that start cheap and grow thorough. A round builds greedily from a few
 * seeds, then improves one set by tabu search among the nodes around it. For one thread at a time.
 */
public final class LocalSearch {
    private static final int LEAST_SURROUNDINGS = 64;
    private static final int LONGEST_PATIENCE = 2_000;

    private final Model model;
    private final Cutoff cutoff;
    private final @Nullable SolutionPool pool;
    private final Memory memory;
    private final int k;
    private final boolean growsNear;
    private final SplittableRandom random;
    private final Greedy greedy;
    private final Trackers trackers;

    /** Whether a constraint says where a set must begin. */
    private final boolean anchored;

    /** The nodes by descending promise. */
    private final int[] seeds;
    /** The order in which chains start from them. */
    private final int[] openers;

    private final boolean[] covered;
    private int nextSeed;
    private int round;
    private long polishedValue = Incumbent.NONE;

    public LocalSearch(Model model, Cutoff cutoff, @Nullable SolutionPool pool, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.pool = pool;
        this.memory = memory;
        k = cutoff.size();
        trackers = cutoff.trackers(model, memory, meter);
        anchored = trackers.guides();
        growsNear = !trackers.isEmpty() || model.heaviestPair() > 0;
        random = new SplittableRandom(model.size());
        long[] promise = model.heaviestPair() > 0 ? Cores.depths(model, memory, meter) : loneliness(model, memory);
        greedy = new Greedy(model, k, promise, trackers, memory, meter);
        seeds = Ranking.descending(promise, memory, meter);
        openers = growsNear && model.leastNodeTerm() < 0
                ? Ranking.descending(greedy.openings(memory), memory, meter)
                : seeds;
        covered = memory.booleans(model.size());
    }

    /** Where edges cost, a large node term is promising, and then a low degree. */
    private static long[] loneliness(Model model, Memory memory) {
        long[] promise = memory.longs(model.size());
        Arrays.setAll(promise, node -> model.nodeTerm(node) - model.degree(node));
        return promise;
    }

    /** Does the next round. */
    public void nextRound(Meter meter) {
        if (round++ == 0) {
            if (model.heaviestPair() > 0 && trackers.isEmpty()) {
                build(Arrays.copyOf(seeds, k), false, meter);
            }
            build(new int[0], false, meter);
            if (!growsNear) {
                polish(meter);
                return;
            }
        }
        int[] start = bestFromSeeds(growsNear ? Math.min(round, 32) : 1, meter);
        int[] best = cutoff.incumbent().nodes();
        if (best != null && cutoff.incumbent().value() > polishedValue) {
            polishedValue = cutoff.incumbent().value();
            start = here(best);
        } else if (pool != null && round % 3 == 0 && !anchored) {
            int[] smaller = pool.ofSize(1 + random.nextInt(k)).nodes();
            start = smaller == null ? start : here(smaller);
        }
        if (start != null && cutoff.incumbent().value() < cutoff.sizeBounds().of(k)) {
            build(start, false, meter);
            polish(meter);
        }
    }

    private int[] here(int[] rootNodes) {
        return Arrays.stream(rootNodes)
                .map(model::fromRoot)
                .filter(node -> node >= 0)
                .toArray();
    }

    /** Up to k of the promising nodes at random. Where edges cost, one seed alone hardly changes the greedy set. */
    private int[] scattered() {
        return random.ints(1 + random.nextInt(k), 0, (int) Math.min(seeds.length, 3L * k))
                .distinct()
                .map(i -> seeds[i])
                .toArray();
    }

    /** The best-knit of a node's neighbours. A greedy start from the node alone would drift to the nearest hubs. */
    private int[] circle(int seed, Meter meter) {
        int[] around = new int[model.degree(seed)];
        Arrays.setAll(around, i -> model.neighbour(model.start(seed) + i));
        try (Memory scratch = memory.part()) {
            long[] depths = Cores.depths(model.restrict(around, scratch, meter), scratch, meter);
            int[] deepest = Ranking.best(Ranking.all(around.length, scratch), around.length, depths, k / 4);
            return IntStream.concat(IntStream.of(seed), Arrays.stream(deepest).map(i -> around[i]))
                    .toArray();
        }
    }

    /** Where the i-th build of a round starts. The kinds take turns, since each finds sets that the others miss. */
    private int @Nullable [] start(int i, Meter meter) {
        if (anchored) {
            return trackers.start(round == 1 ? -1 : seed(), random);
        }
        if (!growsNear) {
            return scattered();
        }
        if (i % 2 == 0) {
            return new int[] {seed()};
        }
        int seed = seeds[(int) (seeds.length * Math.pow(random.nextDouble(), 4))];
        return i % 4 == 1 && k >= 8 ? circle(seed, meter) : new int[] {seed};
    }

    private int @Nullable [] bestFromSeeds(int count, Meter meter) {
        int[] best = null;
        long bestValue = Incumbent.NONE;
        for (int i = 0; i < count; i++) {
            int[] start = start(i, meter);
            if (start == null) {
                continue;
            }
            build(start, model.heaviestPair() > 0, meter);
            if (pool != null) {
                pool.combine(model, greedy.members, greedy.values, meter);
            }
            // A chain's end says little about where it began, so only its first half is spared as seeds.
            for (int j = 0; j <= k / 2 && j < k; j++) {
                covered[greedy.members[j]] = true;
            }
            if (greedy.value() > bestValue) {
                bestValue = greedy.value();
                best = greedy.members.clone();
            }
        }
        return best;
    }

    /** The most promising node that no earlier build has covered, and a random one when there is none. */
    private int seed() {
        while (nextSeed < seeds.length && covered[openers[nextSeed]]) {
            nextSeed++;
        }
        return openers[nextSeed < seeds.length ? nextSeed++ : random.nextInt(seeds.length)];
    }

    private void build(int[] start, boolean near, Meter meter) {
        greedy.build(start, near, meter);
        cutoff.incumbent().offer(model, greedy.members, greedy.value(), meter);
    }

    private void polish(Meter meter) {
        if (!cutoff.incumbent().constraintsOn(model).stream().allMatch(each -> each.accepts(greedy.members, meter))) {
            return;
        }
        int patience = Math.min(LONGEST_PATIENCE, (k / 2 + 8) * round);
        int size = (int) Math.min(model.size(), (LEAST_SURROUNDINGS + 2L * k) << random.nextInt(Math.min(round, 3)));
        try (Memory scratch = memory.part()) {
            Model local = model;
            int[] start = greedy.members;
            if (2L * size < model.size()) {
                int[] nodes = greedy.surroundings(size, meter);
                local = model.restrict(nodes, scratch, meter);
                start = Arrays.stream(start)
                        .map(node -> Arrays.binarySearch(nodes, node))
                        .toArray();
            }
            new Tabu(local, cutoff, random, scratch, meter).run(start, patience);
        }
    }
}
