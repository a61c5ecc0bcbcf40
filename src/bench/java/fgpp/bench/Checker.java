package fgpp.bench;

import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Group;
import fgpp.problem.Objective;
import fgpp.problem.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Checks an answer against the graph and the table, sharing no arithmetic with the solver. */
final class Checker {
    /** Tables round their values to six decimals. */
    private static final double ABSOLUTE_TOLERANCE = 1e-6;

    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Graph graph;
    private final Case asked;
    private final Constraints constraints;
    private final BitSet barred;
    private final List<String> faults = new ArrayList<>();

    private Checker(Graph graph, Case asked, Constraints constraints) {
        this.graph = graph;
        this.asked = asked;
        this.constraints = constraints;
        this.barred = setOf(constraints.exclude());
    }

    /** Everything that is untrue in {@code groups}. A poor answer that claims no proof is not a fault. */
    static List<String> faults(Graph graph, Case asked, Constraints constraints, List<Group> groups) {
        Checker checker = new Checker(graph, asked, constraints);
        groups.forEach(checker::check);
        checker.checkAgainstTable(groups.get(0));
        return checker.faults;
    }

    /** Whether objective {@code a} is better than {@code b} by more than rounding. False if either is NaN. */
    static boolean beats(Case asked, double a, double b) {
        return asked.problem().objective().sign() * (a - b) > ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(b);
    }

    private boolean same(double a, double b) {
        return !beats(asked, a, b) && !beats(asked, b, a);
    }

    private void check(Group group) {
        ChosenSet chosen = group.chosen();
        Double bound = group.bound();
        if (chosen == null) {
            boolean roomLeft = graph.nodeCount() - barred.cardinality() >= asked.k();
            expect(group.status() != Status.INFEASIBLE || constraints.connected() || !roomLeft, "a set exists");
            return;
        }
        BitSet members = setOf(chosen.nodes());
        double recounted = recount(graph, asked.problem().objective(), members);
        expect(members.cardinality() == asked.k(), "the set has " + members.cardinality() + " nodes");
        expect(same(recounted, chosen.objective()), "the set recounts to " + Table.number(recounted));
        expect(bound != null && !beats(asked, recounted, bound), "the set beats its bound");
        expect(group.status() != Status.OPTIMAL || (bound != null && same(recounted, bound)), "OPTIMAL with a gap");
        expect(Arrays.stream(constraints.include()).allMatch(members::get), "an included node is missing");
        expect(!members.intersects(barred), "a node is excluded or in an earlier group");
        expect(!constraints.connected() || connected(members), "the set is not connected");
        barred.or(members);
        barred.andNot(setOf(constraints.include()));
    }

    private void checkAgainstTable(Group group) {
        if (asked.known() == Known.NONE) {
            return;
        }
        ChosenSet chosen = group.chosen();
        Double bound = group.bound();
        expect(bound != null && !beats(asked, asked.value(), bound), "the bound rules out the table's value");
        expect(
                asked.known() != Known.OPTIMAL || chosen == null || !beats(asked, chosen.objective(), asked.value()),
                "the set beats the table's optimum");
    }

    private void expect(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    static double recount(Graph graph, Objective objective, BitSet members) {
        double total = 0;
        for (int node = members.nextSetBit(0); node >= 0; node = members.nextSetBit(node + 1)) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                boolean inner = members.get(graph.neighbour(slot));
                total += graph.weight(slot) * (inner ? objective.alpha1() / 2 : objective.alpha2());
            }
        }
        return total;
    }

    private boolean connected(BitSet members) {
        BitSet unseen = (BitSet) members.clone();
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
        return unseen.isEmpty();
    }

    private static BitSet setOf(int[] nodes) {
        BitSet set = new BitSet();
        Arrays.stream(nodes).forEach(set::set);
        return set;
    }
}
