package fgpp.bench.cases;

import fgpp.bench.text.DelimitedFile;
import fgpp.bench.text.NamedColumns;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Metric;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table of cases, with named columns. A file of results is such a table with more columns. */
public final class CaseFile {
    private static final List<String> REQUIRED = List.of("problem", "k");
    public static final List<String> COLUMNS = List.of(
            "graph",
            "weighted",
            "problem",
            "k",
            "value",
            "known",
            "source",
            "status",
            "objective",
            "bound",
            "seconds",
            "bytes",
            "metric",
            "connected");

    /** A table may name its vectors in this column, in place of {@code graph}. */
    private static final String VECTORS = "vectors";

    private CaseFile() {}

    /** The cases whose rows, as maps from column to cell, are {@code wanted}. */
    public static List<Case> read(Path file, Predicate<Map<String, String>> wanted) {
        List<Case> cases = new ArrayList<>();
        NamedColumns.read(
                file,
                REQUIRED,
                Stream.concat(COLUMNS.stream(), Stream.of(VECTORS)).toList(),
                row -> {
                    if (wanted.test(row)) {
                        cases.add(parse(row));
                    }
                });
        return cases;
    }

    private static Case parse(Map<String, String> row) {
        String graph = row.getOrDefault("graph", row.get(VECTORS));
        if (graph == null) {
            throw new BadInputException("graph is empty; name a graph, or vectors in the column " + VECTORS);
        }
        if (row.containsKey(VECTORS) && row.containsKey("graph")) {
            throw new BadInputException("the row names both a graph and vectors; leave one of them empty");
        }
        Metric metric =
                row.containsKey(VECTORS) || row.containsKey("metric") ? metric(row.getOrDefault("metric", "")) : null;
        boolean weighted = yes("weighted", row.getOrDefault("weighted", metric == null ? "no" : "yes"));
        if (metric != null && !weighted) {
            throw new BadInputException("weighted is 'no', but a metric always weighs the pairs; use yes");
        }
        Known known = Known.named(row.getOrDefault("known", row.containsKey("value") ? "best-known" : "none"));
        return new Case(
                graph,
                weighted,
                metric,
                Problem.named(row.getOrDefault("problem", "")),
                DelimitedFile.count("k", row.getOrDefault("k", "")),
                yes("connected", row.getOrDefault("connected", "no")) ? Case.CONNECTED : "",
                known == Known.NONE ? Double.NaN : DelimitedFile.decimal("value", row.getOrDefault("value", "")),
                known,
                row.getOrDefault("source", ""));
    }

    /** One of the metrics that a call's config can name. */
    public static Metric metric(String name) {
        return DelimitedFile.choice("metric", name, Metric.NAMED);
    }

    static boolean yes(String column, String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw new BadInputException(column + " is '" + cell + "'; use yes or no");
        };
    }
}
