package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Parts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for good sets in one model, in rounds that start cheap and grow thorough. A round makes a set, improves it by
 * {@link Tabu} search among the nodes around it, and offers it to an {@link Elite}. Several ways of making a set share
 * the work, since each finds sets that the others miss: {@link Greedy} builds from {@link Seeds} or from parts of elite
 * sets, {@link Multilevel} cycles, {@link Annealing}, {@link SwapAnnealing}, {@link Mirror} moves and {@link DenseTabu}. For one thread at a time.
 */
public final class LocalSearch {
    private static final int LEAST_SURROUNDINGS = 64;

    private static final int MOST_SURROUNDINGS = 50_000;
    private static final int LEAST_K_FOR_CYCLES = 16;
    private static final int FEWEST_SWEEPS = 25;
    private static final int VAST_SIZE = 1_000;

    /** The work before the costlier ways begin, so that an easy call never meets them. */
    private static final long DELAY = 600_000;

    /** Beyond this k, a scan for each swap is too slow, so cycles come first and tabu search serves only constraints. */
    private static final int LARGE_K = 500;

    private static final int[] NO_NODES = {};

    private final Model model;
    private final Cutoff cutoff;
    private final @Nullable SolutionPool pool;
    private final Context context;
    private final Memory memory;
    private final int k;
    private final SplittableRandom random;
    private final Trackers trackers;
    private final Greedy greedy;
    private final Seeds seeds;
    private final Elite elite;
    private final List<Way> ways = new ArrayList<>();
    private @Nullable Multilevel multilevel;
    private @Nullable DenseTabu denseTabu;
    private @Nullable Prices prices;
    private long workSincePricing;
    private boolean searchesMatrix;
    private int round;
    private int seedRound;
    private int annealings;
    private int starts;
    private long polishedValue = Incumbent.NONE;

    /** Turns a set of k nodes into one of about as many. */
    private interface Shake {
        int[] of(Model model, int[] set, Memory memory);
    }

    /** A way of making sets. The one that has had the least work for its share goes next. */
    private static final class Way {
        final String name;
        final Consumer<Meter> round;
        final double share;
        double clock;

        Way(String name, Consumer<Meter> round, double share, long delay) {
            this.name = name;
            this.round = round;
            this.share = share;
            clock = delay;
        }
    }

    public LocalSearch(
            Model model, Cutoff cutoff, @Nullable SolutionPool pool, Context context, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.pool = pool;
        this.context = context;
        this.memory = memory;
        k = cutoff.size();
        trackers = cutoff.trackers(model, memory, meter);
        random = new SplittableRandom(model.size());
        long[] promise = Seeds.promise(model, memory, meter);
        greedy = new Greedy(model, k, promise, trackers, memory, meter);
        seeds = new Seeds(model, promise, greedy, trackers, random, memory, meter);
        elite = new Elite(model.size(), k, memory);
        plan();
    }

    private void plan() {
        boolean large = k > LARGE_K;
        boolean free = trackers.isEmpty();
        ways.add(new Way("seeds", this::growFromSeeds, large ? 0.1 : 1, 0));
        ways.add(new Way(Parts.BREEDING, this::breed, large && free ? 0.1 : 1, DELAY / 6));
        if (k >= LEAST_K_FOR_CYCLES) {
            ways.add(new Way(
                    Parts.MULTILEVEL,
                    this::cycle,
                    large || model.resemblesACut() ? 1 : 0.3,
                    large ? 0 : DELAY + 20 * model.extent()));
        }
        if (free && model.pairsCost() && !large) {
            ways.add(new Way(Parts.MIRROR, this::mirror, 1, DELAY));
            ways.add(new Way(Parts.ANNEALING, this::anneal, 3, DELAY));
        }
        searchesMatrix = free && DenseTabu.suits(model, k) && context.tuning().uses(Parts.DENSE_TABU);
        if (searchesMatrix) {
            // The more nodes there are, the more it gains on the other ways.
            ways.add(new Way(Parts.DENSE_TABU, this::searchMatrix, model.size() / 200.0, DELAY / 6));
        }
        SolutionPool known = pool;
        if (known != null
                && k >= Seeds.LEAST_K_FOR_CIRCLES
                && model.size() > 16 * k + 500
                && !model.resemblesACut()
                && 8L * model.edgeCount() < (long) model.size() * model.size()) {
            ways.add(new Way(Parts.SCOUTING, meter -> scout(known, meter), 1, DELAY));
        }
    }

    /** Whether the model is large and dense, with no metric behind it. A proof is then unlikely, and good sets are hard to find. */
    public boolean vast() {
        return searchesMatrix && model.size() >= VAST_SIZE && model.origin().concaveDiagonal() == null;
    }

    /** How often the search has started afresh and come to its best value. The more often, the less there is to hope for. */
    public int confirmations() {
        return elite.confirmations();
    }

    /** Does the next round. */
    public void nextRound(Meter meter) {
        if (round++ == 0) {
            if (model.heaviestPair() > 0 && trackers.isEmpty()) {
                build(seeds.mostPromising(), Greedy.BEST, meter);
            }
            build(NO_NODES, Greedy.BEST, meter);
            if (!seeds.growsNear() || k > LARGE_K) {
                polish(meter);
                return;
            }
        }
        Way way = Collections.min(ways, Comparator.comparingDouble(each -> each.clock));
        if (!context.runs(way.name)) {
            ways.remove(way);
            return;
        }
        long start = meter.work();
        reprice(meter);
        way.round.accept(meter);
        workSincePricing += meter.work() - start;
        way.clock += (meter.work() - start + 1) / way.share;
    }

    /** New prices cost a pass over the nodes, so they wait for work in proportion. */
    private void reprice(Meter meter) {
        if (trackers.isEmpty() || workSincePricing < 20L * model.size()) {
            return;
        }
        if (prices == null) {
            prices = new Prices(cutoff.incumbent().constraintsOn(model), model.size(), memory);
            if (!prices.isEmpty() && k <= LARGE_K && !seeds.guided()) {
                ways.add(new Way(Parts.ANNEALING, this::annealBySwaps, 2, DELAY));
            }
        }
        if (!prices.isEmpty() && context.runs(Parts.PRICES)) {
            greedy.reprice(prices, random, meter);
        }
        workSincePricing = 0;
    }

    private void growFromSeeds(Meter meter) {
        seedRound++;
        int[] start = bestFromSeeds(
                seeds.growsNear() && k <= LARGE_K
                        ? Math.min(seedRound, (int) Math.min(32, 2 + model.size() / (4L * k)))
                        : 1,
                meter);
        int[] best = cutoff.incumbent().nodes();
        if (best != null && cutoff.incumbent().value() > polishedValue) {
            polishedValue = cutoff.incumbent().value();
            start = here(best);
        } else if (pool != null && seedRound % 3 == 0 && !seeds.guided()) {
            int[] smaller = pool.ofSize(1 + random.nextInt(k)).nodes();
            start = smaller == null ? start : here(smaller);
        }
        if (start != null && cutoff.incumbent().value() < cutoff.sizeBounds().of(k)) {
            rebuild(start, meter);
            polish(meter);
        }
    }

    private int[] here(int[] rootNodes) {
        return Arrays.stream(rootNodes)
                .map(model::fromRoot)
                .filter(node -> node >= 0)
                .toArray();
    }

    private int @Nullable [] bestFromSeeds(int count, Meter meter) {
        int[] best = null;
        long bestValue = Incumbent.NONE;
        for (int i = 0; i < count; i++) {
            int[] start = seeds.start(count < 4 ? starts++ : i, meter);
            if (start == null) {
                continue;
            }
            build(start, model.heaviestPair() > 0 ? Greedy.NEAR : lookAhead(), meter);
            if (pool != null && context.runs(Parts.COMBINING)) {
                pool.combine(model, greedy.members, greedy.values, meter);
            }
            seeds.cover(greedy.members);
            if (greedy.value() > bestValue) {
                bestValue = greedy.value();
                best = greedy.members.clone();
            }
        }
        return best;
    }

    /** How far a build looks along the paths of a guiding constraint. */
    private int lookAhead() {
        return trackers.isEmpty() || k > LARGE_K || round < 4 || random.nextInt(3) == 0
                ? Greedy.BEST
                : 2 + random.nextInt(5);
    }

    /** Builds on a random part of an elite set. It is filled up from a second set, from random nodes, or with anything else. */
    private void breed(Meter meter) {
        if (elite.isEmpty()) {
            growFromSeeds(meter);
            return;
        }
        int[] parent = elite.draw(random);
        int kind = random.nextInt(4);
        double keeps = kind == 0 ? 0.5 : 1 - 0.7 * Math.pow(random.nextDouble(), 2);
        int cut = random.nextInt(k);
        boolean stretch = random.nextBoolean();
        if (stretch) {
            // In the order of a build, nodes that belong together follow each other.
            greedy.prefer(parent, 1, meter);
            greedy.build(new int[] {parent[cut]}, Greedy.NEAR, meter);
            parent = greedy.members.clone();
        }
        IntArrayList kept = new IntArrayList();
        IntArrayList dropped = new IntArrayList();
        for (int i = 0; i < k; i++) {
            ((stretch ? i >= k - keeps * k : random.nextDouble() < keeps) ? kept : dropped).add(parent[i]);
        }
        greedy.prefer(dropped.toIntArray(), -1, meter);
        greedy.prefer(kept.toIntArray(), 1, meter);
        int[] start = NO_NODES;
        if (kind == 0) {
            greedy.prefer(elite.draw(random), 1, meter);
        } else if (kind == 1) {
            start = IntStream.generate(seeds::promising)
                    .limit(Math.min(16, dropped.size()))
                    .distinct()
                    .toArray();
        }
        if (seeds.guided() || trackers.guides()) {
            start = trackers.start(
                    kept.isEmpty() ? seeds.promising() : kept.getInt(random.nextInt(kept.size())), random);
        }
        build(start == null ? NO_NODES : start, lookAhead(), meter);
        polish(meter);
    }

    /** Looks in one node's circle for a set that beats the pool's of its size, and builds on that. */
    private void scout(SolutionPool known, Meter meter) {
        int[] circle = seeds.circle(seeds.promising(), k, meter);
        int length = 0;
        long value = 0;
        for (int i = 0; i < circle.length; i++) {
            value += model.nodeTerm(circle[i]);
            for (int j = 0; j < i; j++) {
                value += model.pairOf(circle[i], circle[j]);
            }
            length = value > known.ofSize(i + 1).value() ? i + 1 : length;
            meter.charge(8L * i + 20);
        }
        if (length > 0) {
            build(Arrays.copyOf(circle, length), Greedy.NEAR, meter);
            known.combine(model, greedy.members, greedy.values, meter);
            polish(meter);
        }
    }

    private void searchMatrix(Meter meter) {
        if (denseTabu == null) {
            denseTabu = new DenseTabu(model, k, random, memory, meter);
        }
        int[] found = denseTabu.search(Math.min(model.extent(), 500_000), meter);
        if (found != null) {
            build(found, Greedy.BEST, meter);
            polish(meter);
        }
    }

    private void cycle(Meter meter) {
        if (multilevel == null) {
            multilevel = new Multilevel(model, k, random, memory, meter);
        }
        List<int[]> parents = new ArrayList<>();
        for (int i = elite.isEmpty() ? 0 : random.nextInt(3); i > 0; i--) {
            parents.add(elite.draw(random));
        }
        Solution found = multilevel.cycle(parents, memory, meter);
        if (trackers.isEmpty() && k > LARGE_K) {
            cutoff.incumbent().offer(model, found.nodes(), found.value(), meter);
            elite.offer(found, meter);
        } else {
            rebuild(found.nodes(), meter);
            polish(meter);
        }
    }

    /** Builds a set with as many of these nodes as the constraints let it have. */
    private void rebuild(int[] nodes, Meter meter) {
        if (trackers.isEmpty() || (nodes.length == k && allowed(nodes, meter))) {
            build(nodes, Greedy.BEST, meter);
        } else {
            greedy.prefer(nodes, 1, meter);
            int[] start = trackers.start(nodes.length == 0 ? -1 : nodes[random.nextInt(nodes.length)], random);
            build(start == null ? NO_NODES : start, Greedy.BEST, meter);
        }
    }

    private void build(int[] start, int sight, Meter meter) {
        greedy.build(start, sight, meter);
        cutoff.incumbent().offer(model, greedy.members, greedy.value(), meter);
    }

    private boolean allowed(int[] set, Meter meter) {
        return cutoff.incumbent().constraintsOn(model).stream().allMatch(each -> each.accepts(set, meter));
    }

    private void polish(Meter meter) {
        polish(round, meter);
    }

    /** Improves the greedy set by a search of at most this length, and offers the outcome to the elite. */
    private void polish(int longest, Meter meter) {
        if (k > LARGE_K && trackers.isEmpty()) {
            elite.offer(new Solution(greedy.members.clone(), greedy.value()), meter);
            return;
        }
        // Each length of search gets the same work in all, so one twice as long is half as frequent.
        int length = Math.min(longest, 2 << Integer.numberOfTrailingZeros(random.nextInt() | 32));
        int patience = k > LARGE_K ? 8 : (k / 2 + 8) * length;
        try (Memory scratch = memory.part()) {
            Surroundings local = surroundings(random.nextInt(Math.min(round, 3)), scratch, meter);
            Swaps set = new Swaps(
                    local.model, cutoff, local.inward(greedy.members), allowed(greedy.members, meter), scratch, meter);
            new Tabu(set, random, scratch, meter).run(patience);
            finish(set, local, meter);
        }
    }

    private void finish(Swaps set, Surroundings local, Meter meter) {
        Solution found = set.finish();
        if (found != null) {
            elite.offer(new Solution(local.outward(found.nodes()), found.value()), meter);
        }
    }

    /** Anneals one cluster. The whole set would seldom get every cluster right at once. */
    private void anneal(Meter meter) {
        int sweeps = FEWEST_SWEEPS * drawLength();
        shake(
                (local, set, scratch) -> {
                    boolean[] cluster = Mirror.cluster(local, set, random, scratch, meter);
                    int[] movable = IntStream.range(0, local.size())
                            .filter(node -> cluster[node])
                            .toArray();
                    return new Annealing(local, set, random, scratch, meter).run(movable, sweeps);
                },
                meter);
    }

    /** Starts mostly from a fresh set, since no single swap trades a costly member for several cheaper ones. */
    private void annealBySwaps(Meter meter) {
        build(elite.isEmpty() || random.nextInt(3) > 0 ? NO_NODES : elite.draw(random), Greedy.BEST, meter);
        if (!allowed(greedy.members, meter)) {
            return;
        }
        try (Memory scratch = memory.part()) {
            Surroundings local = surroundings(2, scratch, meter);
            Swaps set = new Swaps(local.model, cutoff, local.inward(greedy.members), true, scratch, meter);
            SwapAnnealing.run(
                    set, cutoff.incumbent().value(), FEWEST_SWEEPS * k * drawLength(), random, scratch, meter);
            finish(set, local, meter);
        }
    }

    /** A power of two. The first annealings are short, and then each length gets the same work in all. */
    private int drawLength() {
        return 1 << Integer.numberOfTrailingZeros(random.nextInt() | 1 << Math.min(4, annealings++));
    }

    private void mirror(Meter meter) {
        shake((local, set, scratch) -> Mirror.of(local, set, random, scratch, meter), meter);
    }

    /** Changes an elite set among the nodes around it, brings it back to size, and polishes it. */
    private void shake(Shake shake, Meter meter) {
        if (!elite.isEmpty()) {
            build(elite.draw(random), Greedy.BEST, meter);
        }
        try (Memory scratch = memory.part()) {
            Surroundings local = surroundings(1, scratch, meter);
            greedy.prefer(local.outward(shake.of(local.model, local.inward(greedy.members), scratch)), 1, meter);
        }
        build(NO_NODES, Greedy.BEST, meter);
        polish(1, meter);
    }

    /** The nodes around the greedy set. They double with each step of {@code width}. */
    private Surroundings surroundings(int width, Memory scratch, Meter meter) {
        long size = LEAST_SURROUNDINGS + 2L * k << width;
        return 2 * size >= model.size() || size > MOST_SURROUNDINGS
                ? new Surroundings(model)
                : new Surroundings(model, greedy.surroundings((int) size, meter), scratch, meter);
    }
}
