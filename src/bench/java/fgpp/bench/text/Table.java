package fgpp.bench.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table, and the one way in which each kind of figure is written. */
public final class Table {
    public static final String NO_FIGURE = "-";

    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        row((Object[]) headings);
    }

    public Table row(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
        return this;
    }

    /** Prints the table and a blank line, unless it has no rows. A column with no figure in any row is left out. */
    public void print() {
        if (rows.size() == 1) {
            return;
        }
        List<Integer> shown = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).equals(NO_FIGURE)))
                .boxed()
                .toList();
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(shown.stream().map(row::get).collect(Collectors.joining(" | ", "| ", " |"))));
        lines.add(1, "|" + "---|".repeat(shown.size()));
        System.out.println(String.join("\n", lines) + "\n");
    }

    public static String time(double seconds) {
        if (Double.isNaN(seconds)) {
            return NO_FIGURE;
        }
        return seconds < 1 ? rounded(seconds * 1000, 3) + " ms" : rounded(seconds, 3) + " s";
    }

    public static String megabytes(long bytes) {
        return rounded(bytes / 1e6, 3) + " MB";
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * share) : NO_FIGURE;
    }

    public static String ratio(double ratio) {
        return Double.isFinite(ratio) ? rounded(ratio, 3) + "x" : NO_FIGURE;
    }

    public static String number(double value) {
        return rounded(value, 9);
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NO_FIGURE;
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
