package fgpp.bench.cases;

import fgpp.problem.BadInputException;
import java.util.Arrays;

/** What a table says about its value for a case. */
public enum Known {
    /** No set is better. */
    OPTIMAL("optimal"),
    /** Some set reaches it. */
    BEST_KNOWN("best-known"),
    /** There is no value. */
    NONE("none");

    private final String word;

    Known(String word) {
        this.word = word;
    }

    public static Known named(String name) {
        return Arrays.stream(values())
                .filter(known -> known.word.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("known is '" + name + "'; use one of " + Arrays.toString(values())));
    }

    @Override
    public String toString() {
        return word;
    }
}
