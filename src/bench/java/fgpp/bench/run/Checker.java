package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Known;
import fgpp.bench.cases.PlainDistances;
import fgpp.bench.cases.Problem;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.problem.question.SiteObjective;
import fgpp.problem.question.Status;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Checks an answer against the graph and the table, sharing no arithmetic with the solver. */
public final class Checker {
    /** Tables round their values to six decimals. */
    private static final double ABSOLUTE_TOLERANCE = 1e-6;

    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Instance instance;
    private final Graph graph;
    private final Case asked;
    private final Constraints constraints;
    private final BitSet barred;
    private final List<String> faults = new ArrayList<>();

    private Checker(Instance instance) {
        this.instance = instance;
        this.graph = instance.graph();
        this.asked = instance.asked();
        this.constraints = instance.constraints();
        this.barred = setOf(constraints.exclude());
    }

    /** Everything that is untrue in one call's answers. A poor answer that claims no proof is not a fault. */
    public static List<String> faults(Instance instance, List<Answer> answers) {
        Checker checker = new Checker(instance);
        answers.forEach(checker::check);
        checker.checkAgainstTable(answers.get(0));
        return checker.faults;
    }

    /** Whether objective {@code a} is better than {@code b} by more than rounding. False if either is NaN. */
    public static boolean beats(Case asked, double a, double b) {
        return asked.problem().sign() * (a - b) > ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(b);
    }

    private boolean same(double a, double b) {
        return !beats(asked, a, b) && !beats(asked, b, a);
    }

    private void check(Answer answer) {
        double bound = answer.bound();
        if (!answer.status().hasSet()) {
            boolean anySetWillDo = asked.problem() != Problem.MEDOIDS
                    && !constraints.connected()
                    && constraints.quotas().isEmpty();
            boolean roomLeft = graph.nodeCount() - barred.cardinality() >= asked.k();
            expect(answer.status() != Status.INFEASIBLE || !anySetWillDo || !roomLeft, "a set exists");
            return;
        }
        BitSet members = setOf(answer.nodes());
        double recounted = recount(instance, answer.nodes());
        expect(members.cardinality() == asked.k(), "the set has " + members.cardinality() + " nodes");
        expect(
                !Double.isNaN(answer.objective()) && same(recounted, answer.objective()),
                "the set recounts to " + Table.number(recounted));
        expect(!Double.isNaN(bound) && !beats(asked, recounted, bound), "the set beats its bound");
        expect(answer.status() != Status.OPTIMAL || same(recounted, bound), "OPTIMAL with a gap");
        expect(Arrays.stream(constraints.include()).allMatch(members::get), "an included node is missing");
        expect(!members.intersects(barred), "a node is excluded or in an earlier group");
        expect(!constraints.connected() || connected(members), "the set is not connected");
        constraints.quotas().forEach(quota -> check(quota, members));
        barred.or(members);
        barred.andNot(setOf(constraints.include()));
    }

    /** Amounts and limits count as their shortest decimals, so the comparison needs no tolerance. */
    private void check(Quota quota, BitSet members) {
        BigDecimal sum = IntStream.range(0, quota.nodes().length)
                .filter(place -> members.get(quota.nodes()[place]))
                .mapToObj(place -> BigDecimal.valueOf(quota.amount(place)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        String fault = "a quota's sum is " + Table.number(sum.doubleValue());
        expect(
                Double.isInfinite(quota.min()) || sum.compareTo(BigDecimal.valueOf(quota.min())) >= 0,
                fault + ", below its min");
        expect(
                Double.isInfinite(quota.max()) || sum.compareTo(BigDecimal.valueOf(quota.max())) <= 0,
                fault + ", above its max");
    }

    private void checkAgainstTable(Answer answer) {
        if (asked.known() == Known.NONE) {
            return;
        }
        expect(
                !Double.isNaN(answer.bound()) && !beats(asked, asked.value(), answer.bound()),
                "the bound rules out the table's value");
        expect(
                asked.known() != Known.OPTIMAL || !beats(asked, answer.objective(), asked.value()),
                "the set beats the table's optimum");
    }

    private void expect(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    public static double recount(Instance instance, int[] nodes) {
        if (instance.objective() instanceof SiteObjective sites) {
            return recount(sites, instance.distances().from(nodes));
        }
        if (instance.objective() instanceof Dispersion) {
            return leastDistance(instance.distances(), nodes);
        }
        Graph graph = instance.graph();
        PairObjective objective = instance.pairObjective();
        BitSet members = setOf(nodes);
        double total = 0;
        for (int node = members.nextSetBit(0); node >= 0; node = members.nextSetBit(node + 1)) {
            total += objective.nodeWeightFactor() * graph.nodeWeight(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                boolean inner = members.get(graph.neighbour(slot));
                total += graph.weight(slot) * (inner ? objective.alpha1() / 2 : objective.alpha2());
            }
        }
        return total;
    }

    private static double recount(SiteObjective objective, double[] nearest) {
        double total = 0;
        for (int node = 0; node < nearest.length; node++) {
            double term = !objective.covers()
                    ? Math.min(nearest[node], objective.radius())
                    : nearest[node] <= objective.radius() ? 1 : 0;
            total += objective.targetWeights()[node] == 0 ? 0 : objective.targetWeights()[node] * term;
        }
        return total;
    }

    private static double leastDistance(PlainDistances distances, int[] nodes) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < nodes.length; i++) {
            double[] row = distances.from(nodes[i]);
            for (int j = 0; j < i; j++) {
                least = Math.min(least, row[nodes[j]]);
            }
        }
        return least;
    }

    private boolean connected(BitSet members) {
        BitSet unseen = (BitSet) members.clone();
        // A set bit past every node keeps BitSet from rescanning for its last word on each clear.
        unseen.set(graph.nodeCount());
        Deque<Integer> open = new ArrayDeque<>();
        members.stream().limit(1).forEach(open::push);
        while (!open.isEmpty()) {
            int node = open.pop();
            unseen.clear(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (unseen.get(graph.neighbour(slot))) {
                    open.push(graph.neighbour(slot));
                }
            }
        }
        return unseen.cardinality() == 1;
    }

    private static BitSet setOf(int[] nodes) {
        BitSet set = new BitSet();
        Arrays.stream(nodes).forEach(set::set);
        return set;
    }
}
