package fgpp.procedures;

import fgpp.arguments.DistanceProblem;
import fgpp.arguments.Form;
import fgpp.arguments.Goal;
import fgpp.host.ArgumentViews;
import fgpp.host.MemoryAccount;
import fgpp.host.YieldedColumns;
import fgpp.problem.Host;
import fgpp.problem.question.PairObjective;
import fgpp.rows.DispersionGroupRow;
import fgpp.rows.DispersionNodeRow;
import fgpp.rows.DispersionWriteRow;
import fgpp.rows.GroupRow;
import fgpp.rows.NodeRow;
import fgpp.rows.SiteAnswer;
import fgpp.rows.SiteGroupRow;
import fgpp.rows.SiteNodeRow;
import fgpp.rows.SiteWriteRow;
import fgpp.rows.WriteRow;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.values.AnyValue;
import org.neo4j.values.ValueMapper;

/**
 * The signatures of the ten procedures, each in three forms. {@link Call} does the work.
 *
 * <p>Arguments are declared as {@code Object}, and any of them may be null. With narrower types Neo4j would truncate
 * some wrong values and refuse others without naming the argument. The two that may hold long lists are declared as
 * {@code AnyValue}, and are read through {@link ArgumentViews}.
 *
 * <p>The writing forms are eager, so that their tags cannot change which rows reach them. The reading forms are lazy, so
 * that a {@code LIMIT} cuts the calls short.
 */
public class Procedures {
    private static final String SOLVE =
            "Chooses the k nodes that maximise or minimise alpha1 * innerWeight + alpha2 * cutWeight, plus any node weights,"
                    + " or that reach p.";
    private static final String DENSEST_SUBGRAPH = "Chooses the k nodes with the most edge weight among them.";
    private static final String SPARSEST_SUBGRAPH = "Chooses the k nodes with the least edge weight among them.";
    private static final String MAX_CUT = "Chooses the k nodes with the most edge weight to the other nodes.";
    private static final String MIN_CUT = "Chooses the k nodes with the least edge weight to the other nodes.";
    private static final String MAX_VERTEX_COVER = "Chooses the k nodes that touch the most edge weight.";
    private static final String MIN_VERTEX_COVER = "Chooses the k nodes that touch the least edge weight.";
    private static final String MAX_COVERAGE =
            "Chooses the k nodes with the most target weight within a radius of them.";
    private static final String K_MEDOIDS =
            "Chooses the k nodes with the least sum of distances from each target to the nearest of them.";
    private static final String MAX_MIN_DISTANCE = "Chooses the k nodes whose closest two are farthest apart.";

    private static final String COUNTS = " k counts chosen nodes, not parts.";
    private static final String GROUPS = COUNTS + " Returns a row per group.";
    private static final String NODES = COUNTS + " Returns a row per chosen node.";
    private static final String WRITES = COUNTS + " Tags the chosen nodes and returns a row per group.";

    private static final String ALPHA1 = "A number: the factor for edges with both ends in the set.";
    private static final String ALPHA2 = "A number: the factor for edges with one end in the set.";
    private static final String MODE = "'max' or 'min'.";
    private static final String K =
            "A whole number: how many nodes to choose. Except in .write, a list of them gives an answer for each."
                    + " A map with any of min, max, prefer and reaching lets the call choose.";
    private static final String P =
            "A number to reach (at least p for 'max', at most p for 'min'), or null for the optimum.";
    private static final String CONFIG = "A map with any of: nodeLabels, relationshipTypes, nodes, relationships,"
            + " relationshipWeightProperty, defaultWeight, aggregation, orientation, vectorProperty, sharedLabels,"
            + " minShared, metric, nodeWeightProperty, nodeWeights, defaultNodeWeight, nodeWeightFactor, include, exclude,"
            + " candidateLabels, candidateNodes, quotas, connected, maxHops, minInnerDegree, maxPairWeight,"
            + " minPairWeight, topN, maxOverlap, tolerance, timeLimitSeconds,"
            + " concurrency, algorithm, virtualRelationships; for maxCoverage and kMedoids, targetLabels,"
            + " targetNodes, targetWeightProperty, defaultTargetWeight, radius, returnTargets; and for .write, writeLabel and writeProperty.";

    @Context
    public Transaction transaction;

    @Context
    public GraphDatabaseService database;

    @Context
    public TerminationGuard guard;

    @Context
    public StatusDetailsAccessor statusLine;

    /**
     * A preview API, only handed on to {@link MemoryAccount}. Keep the field in this class, not in a superclass: a
     * server that lacks its type then skips the class with a warning, and still starts.
     */
    @Context
    public ProcedureMemory memory;

    @Context
    public ValueMapper<Object> mapper;

    @Context
    public ProcedureCallContext caller;

    @Procedure(name = "fgpp.solve", mode = Mode.READ)
    @Description(SOLVE + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> solve(
            @Name(value = "alpha1", description = ALPHA1) Object alpha1,
            @Name(value = "alpha2", description = ALPHA2) Object alpha2,
            @Name(value = "mode", description = MODE) Object mode,
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "p", description = P) Object p,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(alpha1, alpha2, mode, sizes(k), p), config);
    }

    @Procedure(name = "fgpp.solve.stream", mode = Mode.READ)
    @Description(SOLVE + NODES)
    @NotThreadSafe
    public Stream<NodeRow> solveStream(
            @Name(value = "alpha1", description = ALPHA1) Object alpha1,
            @Name(value = "alpha2", description = ALPHA2) Object alpha2,
            @Name(value = "mode", description = MODE) Object mode,
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "p", description = P) Object p,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(alpha1, alpha2, mode, sizes(k), p), config);
    }

    @Procedure(name = "fgpp.solve.write", mode = Mode.WRITE, eager = true)
    @Description(SOLVE + WRITES)
    public Stream<WriteRow> solveWrite(
            @Name(value = "alpha1", description = ALPHA1) Object alpha1,
            @Name(value = "alpha2", description = ALPHA2) Object alpha2,
            @Name(value = "mode", description = MODE) Object mode,
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "p", description = P) Object p,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(alpha1, alpha2, mode, sizes(k), p), config);
    }

    @Procedure(name = "fgpp.densestSubgraph", mode = Mode.READ)
    @Description(DENSEST_SUBGRAPH + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> densestSubgraph(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(PairObjective.DENSEST_SUBGRAPH, sizes(k)), config);
    }

    @Procedure(name = "fgpp.densestSubgraph.stream", mode = Mode.READ)
    @Description(DENSEST_SUBGRAPH + NODES)
    @NotThreadSafe
    public Stream<NodeRow> densestSubgraphStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(PairObjective.DENSEST_SUBGRAPH, sizes(k)), config);
    }

    @Procedure(name = "fgpp.densestSubgraph.write", mode = Mode.WRITE, eager = true)
    @Description(DENSEST_SUBGRAPH + WRITES)
    public Stream<WriteRow> densestSubgraphWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(PairObjective.DENSEST_SUBGRAPH, sizes(k)), config);
    }

    @Procedure(name = "fgpp.sparsestSubgraph", mode = Mode.READ)
    @Description(SPARSEST_SUBGRAPH + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> sparsestSubgraph(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(PairObjective.SPARSEST_SUBGRAPH, sizes(k)), config);
    }

    @Procedure(name = "fgpp.sparsestSubgraph.stream", mode = Mode.READ)
    @Description(SPARSEST_SUBGRAPH + NODES)
    @NotThreadSafe
    public Stream<NodeRow> sparsestSubgraphStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(PairObjective.SPARSEST_SUBGRAPH, sizes(k)), config);
    }

    @Procedure(name = "fgpp.sparsestSubgraph.write", mode = Mode.WRITE, eager = true)
    @Description(SPARSEST_SUBGRAPH + WRITES)
    public Stream<WriteRow> sparsestSubgraphWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(PairObjective.SPARSEST_SUBGRAPH, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxKCut", mode = Mode.READ)
    @Description(MAX_CUT + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> maxKCut(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(PairObjective.MAX_CUT, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxKCut.stream", mode = Mode.READ)
    @Description(MAX_CUT + NODES)
    @NotThreadSafe
    public Stream<NodeRow> maxKCutStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(PairObjective.MAX_CUT, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxKCut.write", mode = Mode.WRITE, eager = true)
    @Description(MAX_CUT + WRITES)
    public Stream<WriteRow> maxKCutWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(PairObjective.MAX_CUT, sizes(k)), config);
    }

    @Procedure(name = "fgpp.minKCut", mode = Mode.READ)
    @Description(MIN_CUT + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> minKCut(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(PairObjective.MIN_CUT, sizes(k)), config);
    }

    @Procedure(name = "fgpp.minKCut.stream", mode = Mode.READ)
    @Description(MIN_CUT + NODES)
    @NotThreadSafe
    public Stream<NodeRow> minKCutStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(PairObjective.MIN_CUT, sizes(k)), config);
    }

    @Procedure(name = "fgpp.minKCut.write", mode = Mode.WRITE, eager = true)
    @Description(MIN_CUT + WRITES)
    public Stream<WriteRow> minKCutWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(PairObjective.MIN_CUT, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxKVertexCover", mode = Mode.READ)
    @Description(MAX_VERTEX_COVER + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> maxKVertexCover(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(PairObjective.MAX_VERTEX_COVER, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxKVertexCover.stream", mode = Mode.READ)
    @Description(MAX_VERTEX_COVER + NODES)
    @NotThreadSafe
    public Stream<NodeRow> maxKVertexCoverStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(PairObjective.MAX_VERTEX_COVER, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxKVertexCover.write", mode = Mode.WRITE, eager = true)
    @Description(MAX_VERTEX_COVER + WRITES)
    public Stream<WriteRow> maxKVertexCoverWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(PairObjective.MAX_VERTEX_COVER, sizes(k)), config);
    }

    @Procedure(name = "fgpp.minKVertexCover", mode = Mode.READ)
    @Description(MIN_VERTEX_COVER + GROUPS)
    @NotThreadSafe
    public Stream<GroupRow> minKVertexCover(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(PairObjective.MIN_VERTEX_COVER, sizes(k)), config);
    }

    @Procedure(name = "fgpp.minKVertexCover.stream", mode = Mode.READ)
    @Description(MIN_VERTEX_COVER + NODES)
    @NotThreadSafe
    public Stream<NodeRow> minKVertexCoverStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(PairObjective.MIN_VERTEX_COVER, sizes(k)), config);
    }

    @Procedure(name = "fgpp.minKVertexCover.write", mode = Mode.WRITE, eager = true)
    @Description(MIN_VERTEX_COVER + WRITES)
    public Stream<WriteRow> minKVertexCoverWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(PairObjective.MIN_VERTEX_COVER, sizes(k)), config);
    }

    @Procedure(name = "fgpp.maxCoverage", mode = Mode.READ)
    @Description(MAX_COVERAGE + GROUPS)
    @NotThreadSafe
    public Stream<SiteGroupRow> maxCoverage(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().run(
                        () -> Goal.parse(DistanceProblem.MAX_COVERAGE, sizes(k)),
                        config,
                        Form.PLAIN,
                        answer -> new SiteAnswer(answer).groupRows());
    }

    @Procedure(name = "fgpp.maxCoverage.stream", mode = Mode.READ)
    @Description(MAX_COVERAGE + NODES)
    @NotThreadSafe
    public Stream<SiteNodeRow> maxCoverageStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().run(
                        () -> Goal.parse(DistanceProblem.MAX_COVERAGE, sizes(k)),
                        config,
                        Form.STREAM,
                        answer -> new SiteAnswer(answer).nodeRows());
    }

    @Procedure(name = "fgpp.maxCoverage.write", mode = Mode.WRITE, eager = true)
    @Description(MAX_COVERAGE + WRITES)
    public Stream<SiteWriteRow> maxCoverageWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().run(
                        () -> Goal.parse(DistanceProblem.MAX_COVERAGE, sizes(k)),
                        config,
                        Form.WRITE,
                        answer -> new SiteAnswer(answer).write());
    }

    @Procedure(name = "fgpp.kMedoids", mode = Mode.READ)
    @Description(K_MEDOIDS + GROUPS)
    @NotThreadSafe
    public Stream<SiteGroupRow> kMedoids(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().run(
                        () -> Goal.parse(DistanceProblem.K_MEDOIDS, sizes(k)),
                        config,
                        Form.PLAIN,
                        answer -> new SiteAnswer(answer).groupRows());
    }

    @Procedure(name = "fgpp.kMedoids.stream", mode = Mode.READ)
    @Description(K_MEDOIDS + NODES)
    @NotThreadSafe
    public Stream<SiteNodeRow> kMedoidsStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().run(
                        () -> Goal.parse(DistanceProblem.K_MEDOIDS, sizes(k)),
                        config,
                        Form.STREAM,
                        answer -> new SiteAnswer(answer).nodeRows());
    }

    @Procedure(name = "fgpp.kMedoids.write", mode = Mode.WRITE, eager = true)
    @Description(K_MEDOIDS + WRITES)
    public Stream<SiteWriteRow> kMedoidsWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().run(
                        () -> Goal.parse(DistanceProblem.K_MEDOIDS, sizes(k)),
                        config,
                        Form.WRITE,
                        answer -> new SiteAnswer(answer).write());
    }

    @Procedure(name = "fgpp.maxMinDistance", mode = Mode.READ)
    @Description(MAX_MIN_DISTANCE + GROUPS)
    @NotThreadSafe
    public Stream<DispersionGroupRow> maxMinDistance(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().groups(() -> Goal.parse(DistanceProblem.MAX_MIN_DISTANCE, sizes(k)), config)
                .map(DispersionGroupRow::of);
    }

    @Procedure(name = "fgpp.maxMinDistance.stream", mode = Mode.READ)
    @Description(MAX_MIN_DISTANCE + NODES)
    @NotThreadSafe
    public Stream<DispersionNodeRow> maxMinDistanceStream(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().nodes(() -> Goal.parse(DistanceProblem.MAX_MIN_DISTANCE, sizes(k)), config)
                .map(DispersionNodeRow::of);
    }

    @Procedure(name = "fgpp.maxMinDistance.write", mode = Mode.WRITE, eager = true)
    @Description(MAX_MIN_DISTANCE + WRITES)
    public Stream<DispersionWriteRow> maxMinDistanceWrite(
            @Name(value = "k", description = K) AnyValue k,
            @Name(value = "config", defaultValue = "{}", description = CONFIG) AnyValue config) {
        return call().write(() -> Goal.parse(DistanceProblem.MAX_MIN_DISTANCE, sizes(k)), config)
                .map(DispersionWriteRow::of);
    }

    /**
     * The argument k as a Java value. It needs no memory account, because a long list is refused before its items are
     * read.
     */
    private @Nullable Object sizes(AnyValue k) {
        return new ArgumentViews(mapper, Host.NONE).of(k);
    }

    private Call call() {
        return new Call(
                transaction,
                database,
                guard,
                statusLine,
                host -> new ArgumentViews(mapper, host),
                () -> new MemoryAccount(memory),
                YieldedColumns.include(caller, "relationships"));
    }
}
