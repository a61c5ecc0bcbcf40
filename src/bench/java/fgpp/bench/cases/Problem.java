package fgpp.bench.cases;

import fgpp.bench.text.DelimitedFile;
import fgpp.problem.Objective;
import java.util.List;

/** The six named problems. Each prints as its procedure's name. */
public enum Problem {
    DENSEST_SUBGRAPH("densestSubgraph", Objective.DENSEST_SUBGRAPH),
    SPARSEST_SUBGRAPH("sparsestSubgraph", Objective.SPARSEST_SUBGRAPH),
    MAX_CUT("maxKCut", Objective.MAX_CUT),
    MIN_CUT("minKCut", Objective.MIN_CUT),
    MAX_VERTEX_COVER("maxKVertexCover", Objective.MAX_VERTEX_COVER),
    MIN_VERTEX_COVER("minKVertexCover", Objective.MIN_VERTEX_COVER);

    private final String procedure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Objective objective;

    Problem(String procedure, Objective objective) {
        this.procedure = procedure;
        this.objective = objective;
    }

    public static Problem named(String name) {
        return DelimitedFile.choice("problem", name, List.of(values()));
    }

    public Objective objective() {
        return objective;
    }

    @Override
    public String toString() {
        return procedure;
    }
}
