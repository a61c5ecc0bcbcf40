package fgpp.arguments;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** "Did you mean", for a name that is not among the known ones. */
final class Suggestions {
    private static final int MOST_LISTED = 20;

    /** Only this much of a name is compared, which bounds the quadratic distance. */
    private static final int MOST_COMPARED = 64;

    private static final int SHORTEST_PART = 3;

    private Suggestions() {}

    /** A sentence that offers the nearest known name, or lists the known names if none is near. */
    static String advice(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none yet.";
        }
        return didYouMean(name, known)
                .orElseGet(() -> known.stream()
                        .sorted()
                        .limit(MOST_LISTED)
                        .map(Shown::value)
                        .collect(Collectors.joining(
                                ", ", "Did you mean one of ", known.size() > MOST_LISTED ? ", ...?" : "?")));
    }

    /** The question, if a known name is near enough to be what was meant. */
    static Optional<String> didYouMean(String name, Collection<String> known) {
        String typed = comparable(name);
        return known.stream()
                .filter(candidate -> near(typed, comparable(candidate)))
                .min(Comparator.comparingInt((String candidate) -> remoteness(typed, comparable(candidate)))
                        .thenComparing(Comparator.naturalOrder()))
                .map(nearest -> "Did you mean " + Shown.value(nearest) + "?");
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), MOST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    private static boolean near(String a, String b) {
        return remoteness(a, b) <= 1 + Math.min(a.length(), b.length()) / 3;
    }

    /** The edit distance, except that a name left short or padded counts as two slips at most. */
    private static int remoteness(String a, String b) {
        boolean part = Math.min(a.length(), b.length()) >= SHORTEST_PART && (a.contains(b) || b.contains(a));
        return part ? Math.min(2, distance(a, b)) : distance(a, b);
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[b.length()];
    }
}
