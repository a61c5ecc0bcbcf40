package fgpp.bench.cases;

import fgpp.bench.text.DelimitedFile;
import fgpp.problem.PairObjective;
import java.util.List;

/** The six named problems. Each prints as its procedure's name. */
public enum Problem {
    DENSEST_SUBGRAPH("densestSubgraph", PairObjective.DENSEST_SUBGRAPH),
    SPARSEST_SUBGRAPH("sparsestSubgraph", PairObjective.SPARSEST_SUBGRAPH),
    MAX_CUT("maxKCut", PairObjective.MAX_CUT),
    MIN_CUT("minKCut", PairObjective.MIN_CUT),
    MAX_VERTEX_COVER("maxKVertexCover", PairObjective.MAX_VERTEX_COVER),
    MIN_VERTEX_COVER("minKVertexCover", PairObjective.MIN_VERTEX_COVER);

    private final String procedure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final PairObjective objective;

    Problem(String procedure, PairObjective objective) {
        this.procedure = procedure;
        this.objective = objective;
    }

    public static Problem named(String name) {
        return DelimitedFile.choice("problem", name, List.of(values()));
    }

    public PairObjective objective() {
        return objective;
    }

    @Override
    public String toString() {
        return procedure;
    }
}
