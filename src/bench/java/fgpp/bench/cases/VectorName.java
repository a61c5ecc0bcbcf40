package fgpp.bench.cases;

import fgpp.problem.BadInputException;
import fgpp.problem.graph.Metric;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A name of vectors: a file or a generator, then steps after colons, as in {@code ratings:film:200-near-7}.
 *
 * @param category if not empty, {@code base} is a graph, and each node of this category is a vector of its edges' weights
 * @param steps each keeps some of the vectors, and numbers them anew
 */
record VectorName(String base, String category, List<String> steps) {
    private static final Pattern FIRST = Pattern.compile("first-(\\d{1,9})");
    private static final Pattern FULLEST = Pattern.compile("fullest-(\\d{1,9})");
    private static final Pattern NEAR = Pattern.compile("(\\d{1,9})-near-(\\d{1,9})");

    static VectorName parse(String name) {
        List<String> parts = List.of(name.split(":", -1));
        boolean ofGraph = parts.size() > 1 && !parts.get(1).isEmpty() && !isStep(parts.get(1));
        List<String> steps = parts.subList(ofGraph ? 2 : 1, parts.size());
        for (String step : steps) {
            if (!isStep(step)) {
                throw new BadInputException(
                        "'" + name + "' has the step '" + step + "'; use first-N, fullest-N or N-near-VECTOR");
            }
        }
        return new VectorName(parts.get(0), ofGraph ? parts.get(1) : "", steps);
    }

    private static boolean isStep(String part) {
        return Stream.of(FIRST, FULLEST, NEAR)
                .anyMatch(step -> step.matcher(part).matches());
    }

    /** What the steps leave of the vectors. */
    double[][] select(double[][] all, Metric metric) {
        double[][] vectors = all;
        for (String step : steps) {
            vectors = Vectors.pick(vectors, kept(vectors, step, metric));
        }
        return vectors;
    }

    private static int[] kept(double[][] vectors, String step, Metric metric) {
        Matcher near = NEAR.matcher(step);
        if (near.matches()) {
            return Vectors.nearest(vectors, Integer.parseInt(near.group(2)), Integer.parseInt(near.group(1)), metric);
        }
        int count = Integer.parseInt(step.substring(step.indexOf('-') + 1));
        return FIRST.matcher(step).matches() ? Vectors.first(vectors, count) : Vectors.fullest(vectors, count);
    }
}
