package fgpp.bench.cases;

import fgpp.bench.text.GraphFile;
import fgpp.bench.text.NodeFile;
import fgpp.bench.text.VectorFile;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Graphs by name, from a folder or else generated. A picocli mixin. */
public final class Graphs {
    private static final Pattern FILE_NAME = Pattern.compile("(?i)(.+)\\.(tsv|csv)(\\.gz)?");
    private static final String NODES_SUFFIX = ".nodes";

    /** The cache keeps graphs of up to this many edges in total, and the newest graph on top of that. */
    private static final long KEPT_EDGES = 3_000_000;

    @Option(
            names = "--graphs",
            paramLabel = "FOLDER",
            description = "A folder of NAME.tsv or NAME.csv edge lists, gzipped or not. Default: generated graphs.")
    @Nullable
    public Path folder;

    @Option(
            names = "--graph",
            split = ",",
            paramLabel = "NAME",
            description = "Only these graphs; * stands for any text.")
    List<String> only = List.of();

    /** In order of last use. */
    private final Map<String, GraphFile.Content> loaded = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<List<String>, double[][]> loadedVectors = new HashMap<>();

    /** The graphs that {@code --graph} names; failing that, those in the folder itself, not in its subfolders. */
    public List<String> names() {
        if (only.isEmpty()) {
            return listed();
        }
        return only.stream()
                .flatMap(name -> isPattern(name) ? matching(name) : Stream.of(name))
                .distinct()
                .toList();
    }

    private Stream<String> matching(String pattern) {
        List<String> all = folder == null ? Generators.DEFAULTS : graphNames(files(folder, 2));
        if (all.stream().noneMatch(name -> matches(pattern, name))) {
            throw new BadInputException("no graph matches '" + pattern + "'; there are " + all);
        }
        return all.stream().filter(name -> matches(pattern, name));
    }

    static boolean isPattern(String name) {
        return name.contains("*");
    }

    private static boolean matches(String pattern, String name) {
        return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    }

    private List<String> listed() {
        if (folder == null) {
            return Generators.DEFAULTS;
        }
        List<String> names = graphNames(files(folder, 1));
        if (names.isEmpty()) {
            throw new BadInputException("--graphs " + folder + " holds no NAME.tsv or NAME.csv, gzipped or not");
        }
        return names;
    }

    /** Those of {@link #names} that have a node file, which each graph that {@code --graph} names must have. */
    public List<String> namesWithNodeFiles() {
        Set<String> files = files(requiredFolder(), 2).keySet();
        List<String> names = names().stream()
                .filter(name -> !only.isEmpty() || files.contains(name + NODES_SUFFIX))
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException(
                    "--graphs " + folder + " holds no NAME.nodes.tsv beside a NAME.tsv; name a folder that does");
        }
        return names;
    }

    /** The default names if no flag chooses graphs, and otherwise {@link #names}. */
    public List<String> namesOr(List<String> defaults) {
        return folder == null && only.isEmpty() ? defaults : names();
    }

    /** For a command that runs on one graph. */
    public String oneName(String byDefault) {
        List<String> names = namesOr(List.of(byDefault));
        if (names.size() != 1) {
            throw new BadInputException("this command runs on one graph; name one of " + names + " with --graph");
        }
        return names.get(0);
    }

    public boolean admits(String name) {
        return only.isEmpty() || only.stream().anyMatch(pattern -> matches(pattern, name));
    }

    /** Refuses a name that {@link #load} would not find, before any time is spent. */
    public void require(String name) {
        if (folder == null) {
            Generators.recipe(name);
        } else {
            file(folder, name);
        }
    }

    public Graph load(String name, boolean weighted) {
        return content(name, weighted).graph();
    }

    public Graph load(Case asked) {
        Metric metric = asked.metric();
        return metric == null
                ? load(asked.graph(), asked.weighted())
                : kept(
                                metric + asked.graph(),
                                () -> numbered(VectorGraphs.of(vectors(asked.graph(), metric), metric, Host.NONE)))
                        .graph();
    }

    public Instance instance(Case asked) {
        return Instance.of(load(asked), asked);
    }

    /** A supplier for each case, which loads the case's graph only when it is called. */
    public List<Supplier<Instance>> instances(List<Case> cases) {
        return cases.stream()
                .<Supplier<Instance>>map(asked -> () -> instance(asked))
                .toList();
    }

    /** The vectors of a {@link VectorName}. */
    public synchronized double[][] vectors(String name, Metric metric) {
        VectorName parts = VectorName.parse(name);
        double[][] all =
                loadedVectors.computeIfAbsent(List.of(parts.base(), parts.category()), key -> allVectors(parts));
        for (int number = 0; number < all.length; number++) {
            if (!metric.accepts(all[number])) {
                throw new BadInputException(metric + " has no value for vector " + number + " of " + parts.base()
                        + ", which is zero or constant; remove it, or use another metric");
            }
        }
        return parts.select(all, metric);
    }

    private double[][] allVectors(VectorName name) {
        if (!name.category().isEmpty()) {
            return Vectors.ofEdges(
                    load(name.base(), true), nodeFile(name.base()).category(name.category()));
        }
        return folder == null ? Generators.vectors(name.base()) : VectorFile.read(file(folder, name.base()));
    }

    /** The node file of a weighted graph. */
    public NodeFile nodeFile(String name) {
        Path file = files(requiredFolder(), 2).get(name + NODES_SUFFIX);
        GraphFile.Content content = content(name, true);
        if (file == null) {
            throw new BadInputException("there is no " + name + ".nodes.tsv in " + folder
                    + "; write one with the columns node, category and weight");
        }
        return NodeFile.read(file, content.graph().nodeCount(), content::node);
    }

    /** The file of that name, without its endings, in the folder. */
    public Path file(String name) {
        return file(requiredFolder(), name);
    }

    /** Whether a NAME.nodes.tsv describes this graph's nodes. */
    public boolean hasNodeFile(String name) {
        return folder != null && files(folder, 2).containsKey(name + NODES_SUFFIX);
    }

    private Path requiredFolder() {
        if (folder == null) {
            throw new BadInputException("generated graphs have no node files; name a folder with --graphs");
        }
        return folder;
    }

    private GraphFile.Content content(String name, boolean weighted) {
        return kept(
                weighted + name,
                () -> folder == null
                        ? numbered(Generators.recipe(name).get())
                        : GraphFile.read(file(folder, name), weighted));
    }

    private static GraphFile.Content numbered(Graph graph) {
        return new GraphFile.Content(graph, Map.of());
    }

    /** Keeps the graphs last used, so that a warm-up or a filter does not make a run load them again. */
    private synchronized GraphFile.Content kept(String key, Supplier<GraphFile.Content> loading) {
        GraphFile.Content content = loaded.get(key);
        if (content == null) {
            while (loaded.values().stream()
                            .mapToLong(one -> one.graph().edgeCount())
                            .sum()
                    > KEPT_EDGES) {
                loaded.remove(loaded.keySet().iterator().next());
            }
            content = loading.get();
            loaded.put(key, content);
        }
        return content;
    }

    /** Leaves out each NAME.nodes that stands beside a NAME. */
    private static List<String> graphNames(Map<String, Path> files) {
        Set<String> nodeFiles =
                files.keySet().stream().map(name -> name + NODES_SUFFIX).collect(Collectors.toSet());
        return files.keySet().stream().filter(name -> !nodeFiles.contains(name)).toList();
    }

    private static Path file(Path folder, String name) {
        Map<String, Path> files = files(folder, 2);
        Path file = files.get(name);
        if (file == null) {
            throw new BadInputException(
                    "there is no graph '" + name + "' in " + folder + "; it has " + graphNames(files));
        }
        return file;
    }

    /** Of two files with one name, the one nearer the top counts. */
    private static Map<String, Path> files(Path folder, int depth) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("--graphs " + folder + " is not a folder; name the folder of the edge lists");
        }
        Map<String, Path> files = new LinkedHashMap<>();
        try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            paths.filter(Files::isRegularFile)
                    .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
                    .forEach(path -> {
                        Matcher name = FILE_NAME.matcher(path.getFileName().toString());
                        if (name.matches()) {
                            files.putIfAbsent(name.group(1), path);
                        }
                    });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return files;
    }
}
