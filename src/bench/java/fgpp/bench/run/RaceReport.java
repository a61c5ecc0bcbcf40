package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The tables of races against a peer that gives proofs.
 *
 * @param peer its name, as a sentence would use it
 * @param shortestSeconds quicker runs count as this
 */
public record RaceReport(String peer, Settings settings, double shortestSeconds) {
    private static final int LOSSES_SHOWN = 10;

    public static RaceReport ofCpSat(Settings settings) {
        return new RaceReport("CP-SAT", settings, 0.001);
    }

    /** Proofs and times by k, by problem and by source, then the cases that only the peer proves. */
    public void summary(List<Race> races) {
        String capital = Character.toUpperCase(peer.charAt(0)) + peer.substring(1);
        Table table = new Table(
                "Cases",
                "We prove",
                capital + " proves",
                "Only " + peer + " proves",
                "Our time",
                capital + "'s time",
                "Speed-up",
                "Where both prove");
        grouped(races, Case::k).forEach((k, group) -> addRow(table, "k = " + k, group));
        grouped(races, Case::problem).forEach((problem, group) -> addRow(table, problem.toString(), group));
        Map<String, List<Race>> bySource = grouped(races, Case::source);
        bySource.remove("");
        bySource.forEach((source, group) -> addRow(table, source, group));
        addRow(table, "All", races);
        table.print();
        if (bySource.size() > 1) {
            double speedUp = Report.geometricMean(bySource.values().stream().mapToDouble(this::speedUp));
            System.out.println("With each of the " + bySource.size() + " sources counted once, the speed-up is "
                    + Table.ratio(speedUp) + ".\n");
        }
        cases("Only " + peer + " proves", races.stream().filter(Race::lost).toList());
    }

    /** The races in which we are slowest beside the peer. */
    public void losses(List<Race> races) {
        cases(
                "Largest losses",
                races.stream()
                        .filter(race -> speedUp(List.of(race)) < 1)
                        .sorted(Comparator.comparingDouble(race -> speedUp(List.of(race))))
                        .limit(LOSSES_SHOWN)
                        .toList());
    }

    public void cases(String heading, List<Race> races) {
        Table table = new Table(
                heading,
                "Our status",
                "Our objective",
                "Our time",
                "Its status",
                "Its objective",
                "Its time",
                "Speed-up");
        for (Race race : races) {
            table.row(
                    race.asked(),
                    race.ours().status(),
                    Table.number(race.ours().objective()),
                    Table.time(race.ours().seconds()),
                    race.theirs().status(),
                    Table.number(race.theirs().objective()),
                    Table.time(race.theirs().seconds()),
                    Table.ratio(speedUp(List.of(race))));
        }
        table.print();
    }

    private static <K extends Comparable<K>> Map<K, List<Race>> grouped(List<Race> races, Function<Case, K> key) {
        return races.stream()
                .collect(Collectors.groupingBy(race -> key.apply(race.asked()), TreeMap::new, Collectors.toList()));
    }

    private void addRow(Table table, String name, List<Race> races) {
        table.row(
                name,
                Report.share(races, race -> race.ours().proved()),
                Report.share(races, race -> race.theirs().proved()),
                races.stream().filter(Race::lost).count(),
                Table.time(meanSeconds(races, Race::ours)),
                Table.time(meanSeconds(races, Race::theirs)),
                Table.ratio(speedUp(races)),
                Table.ratio(speedUp(races.stream().filter(Race::bothProved).toList())));
    }

    private double speedUp(List<Race> races) {
        return meanSeconds(races, Race::theirs) / meanSeconds(races, Race::ours);
    }

    private double meanSeconds(List<Race> races, Function<Race, Outcome> side) {
        return Report.geometricMean(races.stream().map(side).mapToDouble(this::held));
    }

    /** A time between the shortest and the limit; a case left open counts as the limit. */
    private double held(Outcome outcome) {
        double limit = settings.timeLimitSeconds();
        return Math.max(shortestSeconds, outcome.proved() ? Math.min(outcome.seconds(), limit) : limit);
    }
}
