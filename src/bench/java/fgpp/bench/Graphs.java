package fgpp.bench;

import fgpp.problem.BadInputException;
import fgpp.problem.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Graphs by name, from a folder or else generated. A picocli mixin. */
public final class Graphs {
    private static final Pattern FILE_NAME = Pattern.compile("(?i)(.+)\\.(tsv|csv)(\\.gz)?");

    @Option(
            names = "--graphs",
            paramLabel = "FOLDER",
            description = "A folder of NAME.tsv or NAME.csv edge lists, gzipped or not. Default: generated graphs.")
    @Nullable
    Path folder;

    @Option(names = "--graph", split = ",", paramLabel = "NAME", description = "Only these graphs.")
    List<String> only = List.of();

    private String lastKey = "";
    private @Nullable Graph last;

    /** The graphs that {@code --graph} names; failing that, those in the folder itself, not in its subfolders. */
    public List<String> names() {
        if (!only.isEmpty()) {
            return only;
        }
        if (folder == null) {
            return Generators.DEFAULTS;
        }
        List<String> names = List.copyOf(files(folder, 1).keySet());
        if (names.isEmpty()) {
            throw new BadInputException("--graphs " + folder + " holds no NAME.tsv or NAME.csv, gzipped or not");
        }
        return names;
    }

    boolean admits(String name) {
        return only.isEmpty() || only.contains(name);
    }

    /** Refuses a name that {@link #load} would not find, before any time is spent. */
    void require(String name) {
        if (folder == null) {
            Generators.recipe(name);
        } else {
            file(folder, name);
        }
    }

    /** Keeps the last graph, so cases in order of graph load each once. */
    public synchronized Graph load(String name, boolean weighted) {
        String key = weighted + name;
        if (last == null || !key.equals(lastKey)) {
            last = null;
            last = folder == null ? Generators.recipe(name).get() : GraphFile.read(file(folder, name), weighted);
            lastKey = key;
        }
        return last;
    }

    public Graph load(Case asked) {
        return load(asked.graph(), asked.weighted());
    }

    private static Path file(Path folder, String name) {
        Map<String, Path> files = files(folder, 2);
        Path file = files.get(name);
        if (file == null) {
            throw new BadInputException("there is no graph '" + name + "' in " + folder + "; it has " + files.keySet());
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
