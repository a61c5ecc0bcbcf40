package fgpp.bench.text;

import fgpp.problem.BadInputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a file NAME.nodes.tsv says of a graph's nodes. A node may lack a category, a weight or both.
 *
 * @param categories the nodes of each category, ascending
 * @param weights for each node; NaN where it has none
 */
@SuppressWarnings("ArrayRecordComponent")
public record NodeFile(Path file, Map<String, int[]> categories, double[] weights) {
    private static final List<String> COLUMNS = List.of("node", "category", "weight");

    /** Reads the file for a graph of {@code nodeCount} nodes, whose number for a cell {@code numbers} gives. */
    public static NodeFile read(Path file, int nodeCount, ToIntFunction<String> numbers) {
        Map<String, BitSet> members = new TreeMap<>();
        double[] weights = new double[nodeCount];
        Arrays.fill(weights, Double.NaN);
        BitSet listed = new BitSet();
        NamedColumns.readWithGaps(file, List.of("node"), COLUMNS, row -> {
            String name = row.get("node");
            if (name == null) {
                throw new BadInputException("node is empty; name a node in every row");
            }
            int node = numbers.applyAsInt(name);
            if (listed.get(node)) {
                throw new BadInputException("node " + name + " is listed twice; give each node one row");
            }
            listed.set(node);
            String category = row.get("category");
            if (category != null) {
                members.computeIfAbsent(DelimitedFile.name(category), first -> new BitSet())
                        .set(node);
            }
            String weight = row.get("weight");
            if (weight != null) {
                weights[node] = DelimitedFile.decimal("weight", weight);
            }
        });
        Map<String, int[]> categories = new TreeMap<>();
        members.forEach(
                (category, nodes) -> categories.put(category, nodes.stream().toArray()));
        NodeFile read = new NodeFile(file, categories, weights);
        if (categories.isEmpty() && read.weighted().length == 0) {
            throw new BadInputException(file + " gives no node a category or a weight; fill in one of those columns");
        }
        return read;
    }

    public int[] category(String name) {
        int[] nodes = categories.get(DelimitedFile.name(name));
        if (nodes == null) {
            throw new BadInputException(
                    "there is no category '" + name + "' in " + file + "; it has " + categories.keySet());
        }
        return nodes;
    }

    /** What may not be as the file's author meant it. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!categories.isEmpty() && uncategorised() > 0) {
            notes.add(uncategorised() + " nodes have no category, so no cap limits them.");
        }
        if (weighted().length > 0 && unweighted().length > 0) {
            notes.add(unweighted().length + " nodes have no weight, so they are excluded under a budget or a cost.");
        }
        categories.keySet().stream()
                .collect(Collectors.groupingBy(NodeFile::looseSpelling, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> notes.add(alike + " are spelt differently, so they count as different categories."));
        return notes;
    }

    private static String looseSpelling(String category) {
        return Normalizer.normalize(category, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s._-]", "");
    }

    /** How many nodes are in no category. */
    public int uncategorised() {
        return weights.length
                - categories.values().stream().mapToInt(nodes -> nodes.length).sum();
    }

    /** The nodes that have a weight. */
    public int[] weighted() {
        return IntStream.range(0, weights.length)
                .filter(node -> !Double.isNaN(weights[node]))
                .toArray();
    }

    public int[] unweighted() {
        return IntStream.range(0, weights.length)
                .filter(node -> Double.isNaN(weights[node]))
                .toArray();
    }
}
