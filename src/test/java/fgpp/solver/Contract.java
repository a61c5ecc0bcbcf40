package fgpp.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.testing.BruteForce;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Holds the groups of one call to what the manual promises, by brute force in decimal arithmetic. */
record Contract(Graph graph, Question question, Settings settings, String label) {
    private static final BigDecimal PRECISION = new BigDecimal("1e-12");

    /** Solves the question, and checks that every group is true and settled. */
    List<Group> solveAndCheck() {
        List<Group> groups = Solver.solve(graph, question, settings, Host.NONE);
        check(groups);
        groups.forEach(group -> assertEquals(Ending.SETTLED, group.ending(), label));
        return groups;
    }

    /** Checks that every group is true, however its search ended. */
    void check(List<Group> groups) {
        int from = 0;
        for (int k : question.sizes()) {
            int to = from + 1;
            while (to < groups.size() && groups.get(to).rank() > 1) {
                to++;
            }
            checkSize(k, groups.subList(from, to));
            from = to;
        }
        assertEquals(groups.size(), from, label);
    }

    private void checkSize(int k, List<Group> groups) {
        assertTrue(groups.size() <= settings.topN(), label);
        List<int[]> earlier = new ArrayList<>();
        for (Group group : groups) {
            assertEquals(List.of(k, earlier.size() + 1), List.of(group.k(), group.rank()), label);
            assertEquals(group.status().hasSet(), group.chosen() != null, label);
            BigDecimal optimum = optimum(k, earlier);
            if (group.chosen() == null) {
                assertEquals(groups.size(), group.rank(), label);
                checkNoSet(group, optimum);
                return;
            }
            assertTrue(allowed(group.chosen().nodes(), earlier), label);
            checkSet(group, optimum);
            earlier.add(group.chosen().nodes());
        }
        if (groups.size() < settings.topN()) {
            assertFalse(reachesP(optimum(k, earlier), BigDecimal.ZERO), label + ": a group is missing");
        }
    }

    private BigDecimal optimum(int k, List<int[]> earlier) {
        return BruteForce.optimum(graph, question.pairObjective(), k, set -> allowed(set, earlier));
    }

    private boolean allowed(int[] set, List<int[]> earlier) {
        for (int[] other : earlier) {
            long shared = Arrays.stream(set)
                    .filter(node -> Arrays.binarySearch(other, node) >= 0)
                    .count();
            if (shared == set.length || shared - question.constraints().include().length > settings.maxOverlap()) {
                return false;
            }
        }
        return BruteForce.allows(graph, question.constraints(), set);
    }

    private void checkNoSet(Group group, BigDecimal optimum) {
        if (group.status() == Status.INFEASIBLE) {
            assertEquals(1, group.rank(), label);
            assertFalse(reachesP(optimum, BigDecimal.ZERO), label + ": there is a set");
        }
        assertEquals(group.status() == Status.INFEASIBLE, group.ending() == Ending.SETTLED, label);
        if (optimum != null) {
            assertNotNull(group.bound(), label);
            checkBound(group, optimum, optimum.abs().multiply(PRECISION));
        }
    }

    private void checkSet(Group group, BigDecimal optimum) {
        ChosenSet chosen = group.chosen();
        int[] nodes = chosen.nodes();
        assertEquals(group.k(), Arrays.stream(nodes).distinct().count(), label);
        assertEquals(BruteForce.pieces(graph, nodes), chosen.componentCount(), label);
        BigDecimal value = BruteForce.value(graph, question.pairObjective(), nodes);
        BigDecimal size = BruteForce.sizeOfTerms(graph, question.pairObjective(), nodes);
        BigDecimal slack = size.multiply(PRECISION);
        assertEquals(value.doubleValue(), chosen.objective(), 1e-15 * size.doubleValue(), label);
        assertTrue(reachesP(value, slack), label + ": the set misses p");
        checkBound(group, optimum, slack.max(optimum.abs().multiply(PRECISION)));
        if (group.status() == Status.OPTIMAL) {
            assertTrue(question.p() == null && group.gap() == 0 && group.ending() == Ending.SETTLED, label);
            assertTrue(lead(optimum, value).compareTo(slack) <= 0, label + ": " + optimum + " beats " + value);
        } else if (question.p() == null && group.ending() == Ending.SETTLED) {
            assertTrue(settings.tolerance() > 0 && group.gap() <= settings.tolerance(), label + ": " + group.gap());
        }
    }

    private void checkBound(Group group, BigDecimal optimum, BigDecimal slack) {
        BigDecimal beyond = lead(optimum, BigDecimal.valueOf(group.bound()));
        assertTrue(beyond.compareTo(slack) <= 0, label + ": " + optimum + " beats the bound " + group.bound());
    }

    /** Without p, whether there is a value at all. */
    private boolean reachesP(BigDecimal value, BigDecimal slack) {
        return value != null
                && (question.p() == null
                        || lead(BigDecimal.valueOf(question.p()), value).compareTo(slack) <= 0);
    }

    /** By how much one objective is better than another. */
    private BigDecimal lead(BigDecimal one, BigDecimal other) {
        return question.pairObjective().maximise() ? one.subtract(other) : other.subtract(one);
    }
}
