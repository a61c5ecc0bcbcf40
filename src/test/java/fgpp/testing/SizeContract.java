package fgpp.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.problem.question.SizeChoice.Preference;
import fgpp.problem.question.Status;
import fgpp.problem.score.Scoring;
import fgpp.solver.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Holds the groups of a call that chooses its size to what the manual promises, by listing every set in decimals. */
public record SizeContract(Graph graph, Question question, Settings settings, String label) {
    private static final BigDecimal PRECISION = new BigDecimal("1e-12");

    /** A set with its objective, signed so that more is better, and the margin of a proof. */
    private record Rated(int[] nodes, BigDecimal value, BigDecimal margin) {}

    /** Checks that every group is true and settled. */
    public void check(List<Group> groups) {
        List<Rated> left = allowedSets();
        assertTrue(!groups.isEmpty() && groups.size() <= settings.topN(), label);
        for (int place = 0; place < groups.size(); place++) {
            Group group = groups.get(place);
            assertEquals(List.of(place + 1, Ending.SETTLED), List.of(group.rank(), group.ending()), label);
            if (group.chosen() == null) {
                assertEquals(
                        List.of(Status.INFEASIBLE, 1, Group.NO_SIZE, Group.NO_SIZE),
                        List.of(group.status(), groups.size(), group.k(), group.kBound()),
                        label);
                left.forEach(
                        set -> assertTrue(group.bound() == null || !beats(set, group.bound(), set.margin()), label));
                break;
            }
            int[] nodes = group.chosen().nodes();
            checkSet(group, left);
            left = left.stream().filter(set -> apart(set.nodes(), nodes)).toList();
        }
        if (groups.size() < settings.topN() || groups.get(0).chosen() == null) {
            assertFalse(left.stream().anyMatch(set -> reaches(set, BigDecimal.ZERO)), label + ": a group is missing");
        }
    }

    private List<Rated> allowedSets() {
        List<Rated> sets = new ArrayList<>();
        for (int mask = 0; mask < 1 << graph.nodeCount(); mask++) {
            int[] nodes = BitSet.valueOf(new long[] {mask}).stream().toArray();
            if (nodes.length >= question.choice().min()
                    && nodes.length <= question.choice().max()
                    && BruteForce.allows(graph, question.constraints(), nodes)) {
                BigDecimal divisor =
                        BigDecimal.valueOf(question.choice().prefer() == Preference.AVERAGE ? nodes.length : 1);
                MathContext digits = new MathContext(200);
                sets.add(new Rated(
                        nodes,
                        signed(BruteForce.value(graph, question.pairObjective(), nodes))
                                .divide(divisor, digits),
                        BruteForce.sizeOfTerms(graph, question.pairObjective(), nodes)
                                .multiply(PRECISION)
                                .divide(divisor, digits)));
            }
        }
        return sets;
    }

    private void checkSet(Group group, List<Rated> left) {
        int[] nodes = group.chosen().nodes();
        Preference prefer = question.choice().prefer();
        Rated own = left.stream()
                .filter(set -> Arrays.equals(set.nodes(), nodes))
                .findAny()
                .orElse(null);
        assertNotNull(own, label + ": the set is not allowed");
        assertEquals(List.of(nodes.length, nodes.length), List.of(group.k(), group.kBound()), label);
        assertEquals(
                signed(own.value()).doubleValue(),
                group.chosen().objective(),
                own.margin().doubleValue() / 100,
                label);
        assertTrue(reaches(own, own.margin()), label + ": the set misses its goal");
        for (Rated other : left) {
            int longer = other.nodes().length - nodes.length;
            if (prefer.sizeFirst() && longer != 0) {
                assertFalse(
                        longer < 0 == (prefer == Preference.SMALLEST) && reaches(other, BigDecimal.ZERO),
                        label + ": a size is better");
                continue;
            }
            assertFalse(
                    beats(other, group.bound(), own.margin().max(other.margin())), label + ": a set beats the bound");
            if (group.status() == Status.OPTIMAL) {
                assertTrue(
                        other.value().subtract(own.value()).compareTo(own.margin()) <= 0,
                        label + ": " + other.value() + " is better");
            }
            if (prefer == Preference.TOTAL && longer == -1 && shared(other.nodes(), nodes) == other.nodes().length) {
                boolean cancels = new Scoring(graph, question.pairObjective()).grid() != null
                        && other.value()
                                        .add(other.margin())
                                        .compareTo(own.value().add(own.margin()))
                                < 0;
                assertTrue(other.value().compareTo(own.value()) < 0 || cancels, label + ": a member is spare");
            }
        }
        if (question.p() != null) {
            assertEquals(Status.FEASIBLE, group.status(), label);
        } else {
            assertTrue(group.gap() <= settings.tolerance(), label + ": gap " + group.gap());
            assertTrue(settings.tolerance() > 0 || group.status() == Status.OPTIMAL, label);
        }
    }

    private boolean beats(Rated set, double bound, BigDecimal margin) {
        return set.value().subtract(signed(BigDecimal.valueOf(bound))).compareTo(margin) > 0;
    }

    private boolean reaches(Rated set, BigDecimal margin) {
        Double goal = question.p() == null ? question.choice().reaching() : question.p();
        return goal == null || set.value().add(margin).compareTo(signed(BigDecimal.valueOf(goal))) >= 0;
    }

    private boolean apart(int[] one, int[] other) {
        return !Arrays.equals(one, other)
                && shared(one, other) - question.constraints().include().length <= settings.maxOverlap();
    }

    private static long shared(int[] one, int[] other) {
        return Arrays.stream(one)
                .filter(node -> Arrays.binarySearch(other, node) >= 0)
                .count();
    }

    private BigDecimal signed(BigDecimal objective) {
        return question.objective().maximise() ? objective : objective.negate();
    }
}
