package fgpp.bench;

import fgpp.bench.text.Table;
import fgpp.solver.engine.work.Parts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Map;
import java.util.stream.Stream;

/** The source files that would go with each part of the engine. */
final class PartSources {
    /** A folder or a class. A part that is missing here is only a method or two of a larger class. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("heuristics", "heuristics|HeuristicWorker"),
            Map.entry("scan", "ScanProcessor|Branching|ThrottledBound"),
            Map.entry("growth", "GrowthProcessor|TwoHops|Frontier|FrontierBound|FixedSplit"),
            Map.entry("Russian dolls", "RussianDollSearch"),
            Map.entry("objective probing", "ObjectiveProbing"),
            Map.entry("gain", "GainBound"),
            Map.entry("doll", "DollBound"),
            Map.entry("member", "MemberBound|Reach"),
            Map.entry("colouring", "ColouringBound|BitRows"),
            Map.entry("balancing", "BalancingBound|LiveEdges"),
            Map.entry("bridge", "BridgeBound"),
            Map.entry("bipartite", "BipartiteBound|BipartitePlanner"),
            Map.entry("flow", "FlowBound|TreeRouting"),
            Map.entry("packing", "Packing|PackingBound|TreeRouting"),
            Map.entry("upper planes", "UpperPlaneBound|UpperPlanePlanner|Stars"),
            Map.entry("concave", "concave"),
            Map.entry("semidefinite", "sdp"),
            Map.entry("triangle reduction", "TriangleReduction"),
            Map.entry(Parts.TWINS, "Twins|PairTwins"),
            Map.entry(Parts.MULTILEVEL, "Multilevel|Level|Refiner|Flood"),
            Map.entry(Parts.ANNEALING, "Annealing|SwapAnnealing"),
            Map.entry(Parts.MIRROR, "Mirror"),
            Map.entry(Parts.DENSE_TABU, "DenseTabu"),
            Map.entry(Parts.PRICES, "Prices"),
            Map.entry(Parts.COMBINING, "SolutionPool"),
            Map.entry(Parts.EMBEDDING, "Embedding|QuasiNewton"),
            Map.entry(Parts.BARRIER, "Barrier"),
            Map.entry(Parts.ROUNDING, "Rounding"),
            Map.entry(Parts.PERIPHERY, "Periphery|PeripheryChoice"));

    private PartSources() {}

    /** The lines of the part's files, with their comments. */
    static String lines(String part) {
        if (!NAMES.containsKey(part)) {
            return Table.NO_FIGURE;
        }
        Path engine = Path.of(System.getProperty("fgpp.root", "."), "src/main/java/fgpp/solver/engine");
        PathMatcher own = engine.getFileSystem().getPathMatcher("regex:.*/(" + NAMES.get(part) + ")(/.*)?\\.java");
        try (Stream<Path> files = Files.walk(engine)) {
            long lines = 0;
            for (Path file : files.filter(own::matches).toList()) {
                lines += Files.readAllLines(file).size();
            }
            return String.valueOf(lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
