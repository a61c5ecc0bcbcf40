package fgpp.arguments;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** "Did you mean", for a name that is not among the known ones. */
final class Suggestions {
    /** Up to this many known names are listed in full. */
    private static final int MOST_LISTED = 8;

    private static final int NEAREST_LISTED = 3;

    /** Only this much of a name is compared, which bounds the quadratic distance. */
    private static final int MOST_COMPARED = 64;

    private static final int SHORTEST_PART = 3;

    private Suggestions() {}

    /** A sentence that offers the nearest known name, or lists a few if none is near enough. */
    static String advice(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none yet.";
        }
        String typed = comparable(name);
        boolean all = known.size() <= MOST_LISTED;
        return didYouMean(name, known)
                .orElseGet(() -> known.stream()
                        .sorted(Comparator.comparingInt((String other) -> all ? 0 : distance(typed, comparable(other)))
                                .thenComparing(Comparator.naturalOrder()))
                        .limit(all ? MOST_LISTED : NEAREST_LISTED)
                        .map(Shown::value)
                        .collect(Collectors.joining(
                                ", ", all ? "Did you mean one of " : "The nearest are ", all ? "?" : ".")));
    }

    /** "Did you mean 'NAME'?" for the nearest known name, or empty if none is near enough. */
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

    /**
     * Whether the typed name may be the known one: it is a {@linkplain #isPart part}, or needs at most one edit for
     * every three letters. One edit is always allowed.
     */
    private static boolean near(String typed, String known) {
        return isPart(typed, known)
                || distance(typed, known) <= Math.max(1, Math.min(typed.length(), known.length()) / 3);
    }

    /**
     * Whether the typed name lies within the known one, or is the known one with a suffix. The known name with a prefix
     * does not count, since that usually names something else.
     */
    private static boolean isPart(String typed, String known) {
        return Math.min(typed.length(), known.length()) >= SHORTEST_PART
                && (known.contains(typed) || typed.startsWith(known));
    }

    /** The edit distance, except that a {@linkplain #isPart part} counts as two edits at most. */
    private static int remoteness(String typed, String known) {
        return isPart(typed, known) ? Math.min(2, distance(typed, known)) : distance(typed, known);
    }

    /** The edit distance, in which swapping two neighbouring letters is one edit. */
    private static int distance(String a, String b) {
        int[][] slips = new int[a.length() + 1][b.length() + 1];
        Arrays.setAll(slips[0], j -> j);
        for (int i = 1; i <= a.length(); i++) {
            slips[i][0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(replaced, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[a.length()][b.length()];
    }
}
