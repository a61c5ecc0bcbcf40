package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** The tables and lines that several benchmarks print. */
public final class Report {
    private Report() {}

    /** One row for each source where the cases name one, else for each k, and one for all. */
    public static void summary(List<Outcome> outcomes) {
        Comparator<Case> order = Comparator.comparing(Case::source).thenComparingInt(Case::k);
        Map<String, List<Outcome>> groups = new LinkedHashMap<>();
        outcomes.stream().sorted(Comparator.comparing(Outcome::asked, order)).forEach(outcome -> {
            Case asked = outcome.asked();
            String name = asked.source().isEmpty() ? "k = " + asked.k() : asked.source();
            groups.computeIfAbsent(name, first -> new ArrayList<>()).add(outcome);
        });
        groups.put("All", outcomes);
        summary("Cases", groups);
    }

    /** One row for each named group of outcomes. */
    public static void summary(String heading, Map<String, List<Outcome>> groups) {
        Table table = new Table(
                heading, "Proved", "Median time", "Longest", "Total", "Median gap of the rest", "Solver memory");
        groups.forEach((name, group) -> table.row(
                name,
                share(group, Outcome::proved),
                Table.time(median(seconds(group))),
                Table.time(seconds(group).max().orElseThrow()),
                Table.time(seconds(group).sum()),
                Table.percent(median(group.stream().filter(one -> !one.proved()).mapToDouble(Outcome::gap))),
                Table.megabytes(
                        group.stream().mapToLong(Outcome::peakBytes).max().orElseThrow())));
        table.print();
    }

    /** One row for each outcome. */
    public static void cases(String heading, List<Outcome> outcomes) {
        Table table =
                new Table(heading, "Problem", "k", "Condition", "Status", "Objective", "Bound", "Gap", "Table", "Time");
        for (Outcome outcome : outcomes) {
            Case asked = outcome.asked();
            table.row(
                    asked.graphLabel(),
                    asked.problem(),
                    asked.k(),
                    asked.condition().isEmpty() ? Table.NO_FIGURE : asked.condition(),
                    outcome.status(),
                    Table.number(outcome.objective()),
                    Table.number(outcome.bound()),
                    Table.percent(outcome.gap()),
                    Table.number(asked.value()) + (outcome.worse() ? " (missed)" : outcome.better() ? " (beaten)" : ""),
                    Table.time(outcome.seconds()));
        }
        table.print();
    }

    /** Prints every fault and the conditions of the run, and returns the exit code. */
    public static int finish(List<Outcome> outcomes, Settings settings) {
        List<Outcome> wrong = outcomes.stream().filter(Outcome::wrong).toList();
        wrong.forEach(one -> System.out.println("WRONG: " + one.asked() + ": " + String.join("; ", one.faults())));
        Runtime runtime = Runtime.getRuntime();
        System.out.println(outcomes.size() + " answers checked, " + wrong.size() + " wrong. Time limit "
                + Table.time(settings.timeLimitSeconds()) + ", concurrency " + settings.concurrency() + ", "
                + machine() + ", peak heap "
                + Table.megabytes(peakHeap()) + " of " + Table.megabytes(runtime.maxMemory()) + ".");
        return wrong.isEmpty() ? 0 : 1;
    }

    /** The same for races, in which a disagreement and a wrong answer of the peer's count too. */
    public static int finish(List<Race> races, String peer, Settings settings) {
        List<Race> disputed = races.stream()
                .filter(race -> race.disagrees() || race.theirs().wrong())
                .toList();
        for (Race race : disputed) {
            System.out.println("WRONG: " + race.asked() + ": we say " + claim(race.ours()) + "; " + peer + " says "
                    + claim(race.theirs())
                    + (race.theirs().wrong()
                            ? ", but " + String.join("; ", race.theirs().faults())
                            : ""));
        }
        System.out.println(disputed.size() + " disagreements with " + peer + ".");
        int exitCode = finish(races.stream().map(Race::ours).toList(), settings);
        return disputed.isEmpty() ? exitCode : 1;
    }

    private static String claim(Outcome outcome) {
        return outcome.status() + " " + outcome.objective() + " with the bound " + outcome.bound();
    }

    public static String machine() {
        return Runtime.getRuntime().availableProcessors() + " cores, Java "
                + Runtime.version().feature();
    }

    /** An upper limit: the pools peak at different times, and their garbage counts. */
    private static long peakHeap() {
        long pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        return Math.min(pools, Runtime.getRuntime().maxMemory());
    }

    public static <T> String share(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).count() + " of " + items.size();
    }

    /** NaN for no values. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        int size = sorted.length;
        return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
    }

    /** NaN for no values. */
    public static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
    }

    public static DoubleStream seconds(List<Outcome> outcomes) {
        return outcomes.stream().mapToDouble(Outcome::seconds);
    }
}
