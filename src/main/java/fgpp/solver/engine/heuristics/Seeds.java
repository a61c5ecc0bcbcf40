package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Cores;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says where greedy builds start. The kinds of start take turns, since each finds sets that the others miss. */
final class Seeds {
    static final int LEAST_K_FOR_CIRCLES = 8;

    private final Model model;
    private final int k;
    private final Trackers trackers;
    private final SplittableRandom random;
    private final Memory memory;
    private final boolean growsNear;

    /** Whether a constraint says where a set must begin. */
    private final boolean guided;

    /** The nodes by descending promise. */
    private final int[] ranked;

    /** The order in which chains start from them. */
    private final int[] openers;

    private final boolean[] covered;
    private int nextOpener;
    private boolean begun;

    /** The trackers are those of {@code greedy}, whose set is still empty. */
    Seeds(
            Model model,
            long[] promise,
            Greedy greedy,
            Trackers trackers,
            SplittableRandom random,
            Memory memory,
            Meter meter) {
        this.model = model;
        this.trackers = trackers;
        this.random = random;
        this.memory = memory;
        k = greedy.members.length;
        guided = trackers.guides();
        growsNear = !trackers.isEmpty() || model.heaviestPair() > 0;
        ranked = Ranking.descending(promise, memory, meter);
        openers = growsNear && model.leastNodeTerm() < 0
                ? Ranking.descending(greedy.openings(memory), memory, meter)
                : ranked;
        covered = memory.booleans(model.size());
    }

    /** Where edges earn, a node deep in the best part is promising. Where they cost, a large term is, and then a low degree. */
    static long[] promise(Model model, Memory memory, Meter meter) {
        if (model.heaviestPair() > 0) {
            return Cores.depths(model, memory, meter);
        }
        long[] promise = memory.longs(model.size());
        Arrays.setAll(promise, node -> model.nodeTerm(node) - model.degree(node));
        return promise;
    }

    /** Whether a set depends on the node that it grows from. */
    boolean growsNear() {
        return growsNear;
    }

    boolean guided() {
        return guided;
    }

    int[] mostPromising() {
        return Arrays.copyOf(ranked, k);
    }

    /** Where the i-th build of a round starts; null if it has nowhere. */
    int @Nullable [] start(int i, Meter meter) {
        if (guided) {
            int seed = begun ? opener() : -1;
            begun = true;
            return trackers.start(seed, random);
        }
        if (!growsNear) {
            return scattered();
        }
        if (i % 2 == 0) {
            return new int[] {opener()};
        }
        int seed = promising();
        return i % 4 == 1 && k >= LEAST_K_FOR_CIRCLES ? circle(seed, 1 + k / 4, meter) : new int[] {seed};
    }

    /** A random node, most likely a promising one. */
    int promising() {
        return ranked[(int) (ranked.length * Math.pow(random.nextDouble(), 4))];
    }

    /** Up to k of the promising nodes at random. Where edges cost, one seed alone hardly changes the greedy set. */
    int[] scattered() {
        int[] drawn = new int[1 + random.nextInt(k)];
        Arrays.setAll(drawn, i -> ranked[random.nextInt((int) Math.min(ranked.length, 3L * k))]);
        NodeSet unseen = new NodeSet(drawn, ranked.length);
        return Arrays.stream(drawn).filter(unseen::remove).toArray();
    }

    /**
     * A node and the best-knit of its neighbours, {@code most} in all at most and the best first. A greedy start from the node
     * alone would drift to the nearest hubs.
     */
    int[] circle(int seed, int most, Meter meter) {
        int[] around = new int[model.degree(seed)];
        Arrays.setAll(around, i -> model.neighbour(model.start(seed) + i));
        if (2L * around.length > model.size() && model.edgeCount() > 16L * model.size()) {
            // The neighbours are most of a dense model: costly to copy, and no different from the whole.
            return new int[] {seed};
        }
        try (Memory scratch = memory.part()) {
            long[] depths = Cores.depths(model.restrict(around, scratch, meter), scratch, meter);
            IntStream deepest =
                    Arrays.stream(Ranking.descending(depths, scratch, meter)).limit(most - 1L);
            meter.charge(500);
            return IntStream.concat(IntStream.of(seed), deepest.map(i -> around[i]))
                    .toArray();
        }
    }

    /** Spares a chain's first half as seeds. Its end says little about where it began. */
    void cover(int[] chain) {
        for (int j = 0; j <= k / 2 && j < k; j++) {
            covered[chain[j]] = true;
        }
    }

    /** The most promising node that no earlier build has covered, and a random one when there is none. */
    private int opener() {
        while (nextOpener < openers.length && covered[openers[nextOpener]]) {
            nextOpener++;
        }
        return openers[nextOpener < openers.length ? nextOpener++ : random.nextInt(openers.length)];
    }
}
