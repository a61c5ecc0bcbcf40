package fgpp.solver.sites;

import fgpp.problem.Host;
import fgpp.problem.graph.Components;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.graph.WeightSum;
import fgpp.problem.graph.Weights;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Figures;
import fgpp.problem.question.SiteObjective;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;
import org.jspecify.annotations.Nullable;

/** Starts the searches of one call for coverage or medoids, and holds the distances that they share. */
public final class SiteSearches implements Searches {
    final Terms terms;
    final TableReader reader;
    final double tolerance;
    final Context context;

    /** No smaller set reaches every target that must be reached. */
    final int leastSize;

    private final Host host;
    private final Memory memory;
    private final Weights nodeWeights;

    /** Refuses a call that is past a limit. No search may choose a node that these constraints exclude. */
    public SiteSearches(
            Graph graph,
            SiteObjective objective,
            Constraints constraints,
            double tolerance,
            Context context,
            Host host) {
        this.tolerance = tolerance;
        this.context = context;
        this.host = host;
        memory = new Memory(host);
        try {
            terms = new Terms(graph, objective, memory, host);
            reader = new TableReader(terms, constraints.exclude(), context, memory, host);
        } catch (RuntimeException refusal) {
            memory.close();
            throw refusal;
        }
        nodeWeights = Weights.ofNodes(graph, host);
        leastSize = forbidsSmallSets() ? objective.distances().leastSources(terms.targets, host) : 0;
    }

    @Override
    public Graph graph() {
        return terms.graph;
    }

    @Override
    public Host host() {
        return host;
    }

    @Override
    public Search start(int k, Constraints constraints, Aim aim, Checker checker) {
        return new SiteSearch(this, k, k, constraints, aim, checker);
    }

    @Override
    public @Nullable Search startAnySize(int min, int max, Constraints constraints, Aim aim, Checker checker) {
        boolean onEdges = constraints.connected() || constraints.minInnerDegree() > 0 || constraints.limitsPairs();
        return graph() instanceof SparseGraph && !onEdges
                ? new SiteSearch(this, min, max, constraints, aim, checker)
                : null;
    }

    @Override
    public double roughBound(int k) {
        return terms.objectiveOf(terms.roughBound(k));
    }

    /** The objective is infinite if the set leaves a target without a site that it must have. */
    @Override
    public ChosenSet recount(int[] nodes) {
        Graph graph = graph();
        try (Memory scratch = memory.part()) {
            scratch.reserve(Members.bytes(graph));
            Members members = new Members(graph, nodes);
            int[] ascending = members.ascending();
            double[] nearest = scratch.doubles(terms.targets.length);
            reader.nearest(
                    ascending, reader.slowToMeasure(nodes.length), nearest, new Meter(steps -> host.checkCancelled()));
            double objective = terms.reachesAll(nearest)
                    ? terms.objectiveOf(terms.appraise(ascending, nearest).profit())
                    : Double.POSITIVE_INFINITY;
            WeightSum nodeWeight = new WeightSum(nodeWeights.scale());
            for (int node : ascending) {
                nodeWeight.add(graph.nodeWeight(node));
            }
            return new ChosenSet(
                    ascending,
                    objective,
                    nodeWeight.value(),
                    Components.count(graph, ascending, members, host),
                    Figures.NONE);
        }
    }

    @Override
    public double margin(ChosenSet set) {
        return terms.margin(set.nodes(), set.objective());
    }

    /** Without a radius, a set of medoids must reach every target. */
    @Override
    public boolean forbidsSmallSets() {
        return !terms.objective.covers() && Double.isInfinite(terms.objective.radius());
    }

    /** One more site never raises what a target pays, so only its own node term can make a set worse. */
    @Override
    public Trend trend() {
        SiteObjective objective = terms.objective;
        return nodeWeights.mostTimes(-objective.sign() * objective.nodeWeightFactor()) > 0
                ? Trend.EITHER
                : Trend.NEVER_WORSE;
    }

    @Override
    public void close() {
        memory.close();
    }
}
