package fgpp.bench.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The flag that keeps a part of the cases. A picocli mixin. */
public final class Sample {
    @Option(names = "--sample", paramLabel = "N", description = "Only N of the cases, drawn with a fixed seed.")
    public int size = Integer.MAX_VALUE;

    public <T> List<T> draw(List<T> cases) {
        return draw(cases, Limits.requirePositive("--sample", size));
    }

    /** At most {@code size} of the items, always the same ones, in their order. */
    public static <T> List<T> draw(List<T> items, int size) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, items.size()).boxed().toList());
        Collections.shuffle(places, new Random(1));
        return places.stream().limit(size).sorted().map(items::get).toList();
    }
}
