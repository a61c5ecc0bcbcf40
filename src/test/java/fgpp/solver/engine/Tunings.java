package fgpp.solver.engine;

import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.search.Bounds;
import fgpp.solver.engine.work.HelperThreads;
import fgpp.solver.engine.work.Tuning;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Policies that make the engine take, on a tiny graph, the paths that it otherwise keeps for large ones. */
public final class Tunings {
    /** Four if the JVM has the cores, as it is told to in {@code .ci/run}. */
    public static final int THREADS = Math.max(2, Math.min(4, HelperThreads.CORES));

    /** The parts that can settle a task or help to, apart from the bounds. */
    private static final List<String> WORKERS =
            List.of("heuristics", "scan", "growth", "Russian dolls", "objective probing", "relaxed");

    private Tunings() {}

    /** Threads and side searches start at once and take turns after every node, and each size threshold is a few nodes. */
    public static Tuning tiny(Random random) {
        return new Tuning(
                random.nextInt(2),
                1,
                1 + random.nextInt(2_000),
                random.nextInt(2),
                0,
                random.nextInt(4) == 0 ? 3 : 200,
                random.nextInt(4) == 0 ? 2 : 10_000,
                1,
                random.nextInt(4) == 0 ? 50 : Long.MAX_VALUE,
                random.nextInt(4) == 0 ? 20 : Long.MAX_VALUE,
                random.nextBoolean() ? 4 : Tuning.MOST_BIT_ROWS,
                1 + random.nextInt(8),
                Set.of());
    }

    /** The default policy, but no step waits for work in proportion to the model. */
    public static Tuning eager() {
        return with(
                0, Tuning.DEFAULT.dedicatedDelay(), Tuning.DEFAULT.largeExtent(), Set.of("semidefinite", "concave"));
    }

    /** The default policy, but a model of a few dozen nodes counts as large. */
    public static Tuning large() {
        return with(Tuning.DEFAULT.setUpWork(), Tuning.DEFAULT.dedicatedDelay(), 100, Set.of());
    }

    /** The default policy with only these workers, root bounds and searches of a bound's own, all starting at once. */
    public static Tuning only(String... parts) {
        Set<String> disabled = new TreeSet<>(WORKERS);
        Bounds.ALL.stream()
                .filter(kind -> !(kind instanceof BoundKind.AtNodes))
                .forEach(kind -> disabled.add(kind.name()));
        disabled.removeAll(List.of(parts));
        boolean searches = !disabled.contains("scan") || !disabled.contains("growth");
        return with(searches ? Tuning.DEFAULT.setUpWork() : 0, 0, Tuning.DEFAULT.largeExtent(), disabled);
    }

    /** A bound's own search that starts at once, and the scan for the models that it does not suit. */
    public static Tuning besideScan(String bound) {
        return with(
                0, -1_000_000, Tuning.DEFAULT.largeExtent(), only("scan", bound).disabled());
    }

    private static Tuning with(long setUpWork, long dedicatedDelay, long largeExtent, Set<String> disabled) {
        Tuning usual = Tuning.DEFAULT;
        return new Tuning(
                usual.threadDelay(),
                usual.shortestSlice(),
                usual.longestSlice(),
                setUpWork,
                dedicatedDelay,
                usual.largestDoll(),
                usual.largestSorted(),
                usual.leastNodesForGrowth(),
                largeExtent,
                usual.hugeExtent(),
                usual.mostBitRows(),
                usual.edgeBatch(),
                disabled);
    }
}
