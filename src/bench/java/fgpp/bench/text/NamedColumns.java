package fgpp.bench.text;

import fgpp.problem.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a table whose first row names its columns. Each later row is a map from column to cell, less its empty cells. */
public final class NamedColumns {
    private final List<String> required;
    private final List<String> allowed;
    private List<String> columns = List.of();

    private NamedColumns(List<String> required, List<String> allowed) {
        this.required = required;
        this.allowed = allowed;
    }

    /** For a table with comments, whose rows may end early. */
    public static void read(
            Path file, List<String> required, List<String> allowed, Consumer<Map<String, String>> rows) {
        NamedColumns table = new NamedColumns(required, allowed);
        DelimitedFile.read(file, comment -> {}, cells -> table.row(cells, rows));
        table.requireHeader(file);
    }

    /**
     * For a table in which any cell may be empty and a row may start with any name. Spaces cannot show which cell is
     * empty, and a name that starts with '#' looks like a comment, so both are refused.
     */
    static void readWithGaps(
            Path file, List<String> required, List<String> allowed, Consumer<Map<String, String>> rows) {
        NamedColumns table = new NamedColumns(required, allowed);
        DelimitedFile.read(file, table::refuseAmongRows, (cells, separator) -> {
            if (separator == ' ' && cells.size() < table.columns.size()) {
                throw new BadInputException("the row " + cells + " has fewer cells than " + table.columns
                        + "; separate cells by tabs or commas, which can show an empty one");
            }
            table.row(cells, rows);
        });
        table.requireHeader(file);
    }

    private void refuseAmongRows(String comment) {
        if (!columns.isEmpty()) {
            throw new BadInputException("'" + comment + "' may be a comment or a row; delete it, or quote the name");
        }
    }

    private void row(List<String> cells, Consumer<Map<String, String>> rows) {
        if (columns.isEmpty()) {
            columns = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
            checkColumns();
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
        rows.accept(row);
    }

    /**
     * Refuses missing, unknown and repeated columns. Ignoring a misspelt one would change the cases or leave them
     * unchecked.
     */
    private void checkColumns() {
        if (!columns.containsAll(required)) {
            throw new BadInputException("the first row is " + columns + "; it must name the columns " + required);
        }
        for (String column : columns) {
            if (!allowed.contains(column) || columns.indexOf(column) != columns.lastIndexOf(column)) {
                throw new BadInputException("a column is '" + column + "'; use each of " + allowed + " at most once");
            }
        }
    }

    private void requireHeader(Path file) {
        if (columns.isEmpty()) {
            throw new BadInputException(file + " is empty; its first row must name the columns " + required);
        }
    }
}
