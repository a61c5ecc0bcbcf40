package fgpp.bench;

import fgpp.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** A table of cases, with named columns. A file of results is such a table with more columns. */
final class CaseFile {
    private static final List<String> REQUIRED = List.of("graph", "problem", "k");
    private static final List<String> COLUMNS = List.of(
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
            "bytes");

    private CaseFile() {}

    /** The cases whose rows, as maps from column to cell, are {@code wanted}. */
    static List<Case> read(Path file, Predicate<Map<String, String>> wanted) {
        List<String> columns = new ArrayList<>();
        List<Case> cases = new ArrayList<>();
        DelimitedFile.read(file, comment -> {}, cells -> {
            if (columns.isEmpty()) {
                cells.forEach(cell -> columns.add(cell.toLowerCase(Locale.ROOT)));
                checkColumns(columns);
                return;
            }
            if (cells.size() > columns.size()) {
                throw new BadInputException("the row " + cells + " has more cells than " + columns);
            }
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                row.put(columns.get(i), cells.get(i));
            }
            row.values().removeIf(String::isEmpty);
            if (wanted.test(row)) {
                cases.add(parse(row));
            }
        });
        if (columns.isEmpty()) {
            throw new BadInputException(file + " is empty; its first row must name the columns " + REQUIRED);
        }
        return cases;
    }

    /** A misspelt column, passed over, would change the cases or leave them unchecked. */
    private static void checkColumns(List<String> columns) {
        if (!columns.containsAll(REQUIRED)) {
            throw new BadInputException("the first row is " + columns + "; it must name the columns " + REQUIRED);
        }
        for (String column : columns) {
            if (!COLUMNS.contains(column) || columns.indexOf(column) != columns.lastIndexOf(column)) {
                throw new BadInputException("a column is '" + column + "'; use each of " + COLUMNS + " at most once");
            }
        }
    }

    private static Case parse(Map<String, String> row) {
        String graph = row.get("graph");
        if (graph == null) {
            throw new BadInputException("graph is empty; name a graph");
        }
        Known known = Known.named(row.getOrDefault("known", row.containsKey("value") ? "best-known" : "none"));
        return new Case(
                graph,
                weighted(row.getOrDefault("weighted", "no")),
                Problem.named(row.getOrDefault("problem", "")),
                DelimitedFile.count("k", row.getOrDefault("k", "")),
                known == Known.NONE ? Double.NaN : DelimitedFile.decimal("value", row.getOrDefault("value", "")),
                known,
                row.getOrDefault("source", ""));
    }

    private static boolean weighted(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw new BadInputException("weighted is '" + cell + "'; use yes or no");
        };
    }

    static void write(Path file, List<Outcome> outcomes) {
        List<String> lines = new ArrayList<>();
        lines.add(String.join("\t", COLUMNS));
        for (Outcome outcome : outcomes) {
            Case asked = outcome.asked();
            lines.add(String.join(
                    "\t",
                    asked.graph(),
                    asked.weighted() ? "yes" : "no",
                    asked.problem().toString(),
                    String.valueOf(asked.k()),
                    asked.known() == Known.NONE ? "" : String.valueOf(asked.value()),
                    asked.known().toString(),
                    asked.source(),
                    outcome.status().name(),
                    String.valueOf(outcome.objective()),
                    String.valueOf(outcome.bound()),
                    String.format(Locale.ROOT, "%.4f", outcome.seconds()),
                    String.valueOf(outcome.peakBytes())));
        }
        try {
            Files.write(file, lines);
        } catch (IOException failure) {
            throw new BadInputException("--out " + file + " cannot be written; name a file in an existing folder");
        }
    }
}
