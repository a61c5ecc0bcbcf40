package fgpp.bench.cases;

import fgpp.bench.text.DelimitedFile;
import fgpp.problem.question.PairObjective;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The named problems. Each prints as its procedure's name. */
public enum Problem {
    DENSEST_SUBGRAPH("densestSubgraph", PairObjective.DENSEST_SUBGRAPH),
    SPARSEST_SUBGRAPH("sparsestSubgraph", PairObjective.SPARSEST_SUBGRAPH),
    MAX_CUT("maxKCut", PairObjective.MAX_CUT),
    MIN_CUT("minKCut", PairObjective.MIN_CUT),
    MAX_VERTEX_COVER("maxKVertexCover", PairObjective.MAX_VERTEX_COVER),
    MIN_VERTEX_COVER("minKVertexCover", PairObjective.MIN_VERTEX_COVER),
    MAX_COVERAGE("maxCoverage", null),
    MEDOIDS("kMedoids", null),
    MAX_MIN_DISTANCE("maxMinDistance", null);

    public static final List<Problem> ON_DISTANCES = List.of(MAX_COVERAGE, MEDOIDS, MAX_MIN_DISTANCE);

    /** The six sums over pairs. */
    public static final List<Problem> ON_PAIRS =
            Arrays.stream(values()).filter(problem -> problem.objective != null).toList();

    private final String procedure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final @Nullable PairObjective objective;

    Problem(String procedure, @Nullable PairObjective objective) {
        this.procedure = procedure;
        this.objective = objective;
    }

    public static Problem named(String name) {
        return named(name, ON_PAIRS);
    }

    public static Problem named(String name, List<Problem> choices) {
        return DelimitedFile.choice("problem", name, choices);
    }

    /** The factor that turns its objective into one to maximise. */
    public int sign() {
        return objective != null ? objective.sign() : this == MEDOIDS ? -1 : 1;
    }

    /** For one of {@link #ON_PAIRS}. */
    public PairObjective objective() {
        return Objects.requireNonNull(objective);
    }

    @Override
    public String toString() {
        return procedure;
    }
}
