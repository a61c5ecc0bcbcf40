package fgpp.bench.cases;

import fgpp.bench.text.DelimitedFile;
import java.util.List;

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
        return DelimitedFile.choice("known", name, List.of(values()));
    }

    @Override
    public String toString() {
        return word;
    }
}
