package fgpp.solver.auto.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Specimen;
import fgpp.solver.auto.kernel.Specimen.Signs;
import fgpp.solver.auto.semidefinite.SignSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each rule alone, from a random partial state: it keeps every set that reaches the need, and its bound holds. */
class RulesTest {
    private static final int RUNS = 2_000 * Integer.getInteger("fgpp.rounds", 1);

    /** One line for each rule of the scan. */
    private static final List<Subject> RULES = List.of(
            new Subject("gain", Specimen::any, (problem, random) -> new GainBound(problem)),
            new Subject("doll", Specimen::any, (problem, random) -> new DollBound(problem)),
            new Subject("member", Specimen::any, (problem, random) -> new MemberRule(problem, reach(problem))),
            new Subject("colouring", Specimen::any, (problem, random) -> new ColouringBound(problem, reach(problem))),
            new Subject("balancing", Specimen::any, (problem, random) -> new BalancingBound(problem)),
            new Subject("connection", RulesTest::connected, (problem, random) -> new ConnectionRule(problem)),
            new Subject("semidefinite", Specimen::any, RulesTest::semidefinite));

    private record Subject(
            String name, Function<Random, Specimen> specimens, BiFunction<Subproblem, Random, Rule> rule) {}

    /** The chosen nodes and the candidates, as bit masks. */
    private record State(int chosen, int candidates) {
        static final State CLOSED = new State(0, 0);

        /** Leaves at least two picks, and more candidates than picks. */
        static State random(Specimen specimen, Random random) {
            int n = specimen.kernel.size();
            int[] order = random.ints(0, n).distinct().limit(n).toArray();
            int chosen = random.nextInt(specimen.k - 1);
            int dropped = random.nextInt(1 + random.nextInt(n - specimen.k));
            return new State(
                    Specimen.mask(Arrays.stream(order, 0, chosen)),
                    Specimen.mask(Arrays.stream(order, chosen + dropped, n)));
        }

        static State of(int size, IntPredicate chosen, IntPredicate candidate) {
            return new State(
                    Specimen.mask(IntStream.range(0, size).filter(chosen)),
                    Specimen.mask(IntStream.range(0, size).filter(candidate)));
        }

        static State of(Subproblem problem) {
            return of(problem.kernel.size(), problem::isChosen, problem::isCandidate);
        }

        void enter(int size, IntConsumer take, IntConsumer drop) {
            Arrays.stream(Specimen.nodes(chosen)).forEach(take);
            Arrays.stream(Specimen.nodes((1 << size) - 1 & ~(chosen | candidates)))
                    .forEach(drop);
        }

        Goal goal(Specimen specimen) {
            return specimen.goal(specimen.near(specimen.best(chosen, candidates)));
        }

        /** A rule may raise the need by finding a set, so this reads it afterwards. */
        void assertKeptBy(State after, long bound, Specimen specimen, Goal goal, int seed) {
            long need = goal.need();
            int[] wanted = specimen.sets(chosen, candidates)
                    .filter(set -> specimen.value(set) >= need)
                    .toArray();
            long kept = specimen.sets(after.chosen, after.candidates)
                    .filter(set -> specimen.value(set) >= need)
                    .count();
            assertEquals(wanted.length, kept, "sets that reach the need, seed " + seed);
            assertTrue(Arrays.stream(wanted).allMatch(set -> specimen.value(set) <= bound), "bound, seed " + seed);
        }
    }

    private static Specimen connected(Random random) {
        return new Specimen(random, Signs.values()[random.nextInt(4)], true, random.nextInt(4));
    }

    private static Reach reach(Subproblem problem) {
        return new Reach(problem, new HeavyEdges(problem.kernel, problem.memory));
    }

    private static Rule semidefinite(Subproblem problem, Random random) {
        int node = random.nextInt(problem.kernel.size());
        long limit = random.nextBoolean()
                ? Long.MIN_VALUE
                : problem.kernel.nodeTerm(node) + problem.kernel.reach(node) / (1 + random.nextInt(3));
        return new SemidefiniteBound(
                problem, new Outskirts(problem.kernel, limit, problem.memory, problem.meter), new SignSolver.Opening());
    }

    @TestFactory
    Stream<DynamicTest> scanRulesLoseNoSet() {
        return RULES.stream().map(subject -> DynamicTest.dynamicTest(subject.name(), () -> check(subject)));
    }

    private static void check(Subject subject) {
        int closed = 0;
        int narrowed = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Specimen specimen = subject.specimens().apply(random);
            State before = State.random(specimen, random);
            Goal goal = before.goal(specimen);
            Subproblem problem = new Subproblem(specimen.kernel, goal, specimen.memory, specimen.meter);
            Rule rule = subject.rule().apply(problem, random);
            // A visit to another branch first leaves the rule with whatever it keeps between nodes.
            for (State state : List.of(State.random(specimen, random), before)) {
                problem.push();
                state.enter(specimen.kernel.size(), problem::take, problem::drop);
                problem.open();
                boolean open = rule.tighten();
                State after = open ? State.of(problem) : State.CLOSED;
                state.assertKeptBy(after, problem.bound(), specimen, goal, seed);
                closed += open ? 0 : 1;
                narrowed += open && !after.equals(state) ? 1 : 0;
                problem.pop();
            }
        }
        assertTrue(closed > RUNS / 100 && narrowed > RUNS / 100, closed + " closed, " + narrowed + " narrowed");
    }

    @Test
    void frontierBoundAndTwoHopsLoseNoSet() {
        int closed = 0;
        int narrowed = 0;
        int confined = 0;
        for (int seed = 0; seed < 3 * RUNS; seed++) {
            Random random = new Random(seed);
            Specimen specimen = Specimen.rising(random);
            int n = specimen.kernel.size();
            State before = State.random(specimen, random);
            Goal goal = before.goal(specimen);
            FixedSplit split =
                    new FixedSplit(specimen.kernel, goal, random.nextBoolean(), specimen.memory, specimen.meter);
            Frontier frontier = new Frontier(specimen.kernel, goal, split, specimen.memory, specimen.meter);
            before.enter(n, frontier::take, node -> {
                if (frontier.isCandidate(node)) {
                    frontier.drop(node);
                }
            });
            FrontierBound bound = new FrontierBound(frontier, specimen.memory);
            boolean open = bound.tighten();
            State after = open ? State.of(n, frontier::isChosen, frontier::isCandidate) : State.CLOSED;
            before.assertKeptBy(after, bound.bound(), specimen, goal, seed);
            closed += open ? 0 : 1;
            narrowed += open && !after.equals(before) ? 1 : 0;

            Subproblem problem = new Subproblem(specimen.kernel, goal, specimen.memory, specimen.meter);
            TwoHops twoHops = new TwoHops(frontier, specimen.memory);
            if (open && twoHops.canConfine(bound.mostFarPicks())) {
                twoHops.confine(bound.mostFarPicks(), problem);
                before.assertKeptBy(State.of(problem), bound.bound(), specimen, goal, seed);
                confined += State.of(problem).equals(after) ? 0 : 1;
            }
        }
        assertTrue(closed > 0 && narrowed > 0 && confined > 0, closed + ", " + narrowed + ", " + confined);
    }

    @Test
    void peelingLosesNoSet() {
        int peeled = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            State whole = new State(0, (1 << specimen.kernel.size()) - 1);
            Goal goal = whole.goal(specimen);
            int[] survivors = Peeling.survivors(specimen.kernel, goal, specimen.memory, specimen.meter);
            whole.assertKeptBy(
                    new State(0, Specimen.mask(Arrays.stream(survivors))), Long.MAX_VALUE, specimen, goal, seed);
            peeled += specimen.kernel.size() - survivors.length;
        }
        assertTrue(peeled > 0);
    }

    @Test
    void loosePartsLowerNoCeilingBelowTheOptimum() {
        int lowered = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = new Specimen(new Random(seed), Signs.POSITIVE, false, 0);
            Goal goal = specimen.goal(0);
            long before = goal.ceilings().of(specimen.k);
            new LooseParts(specimen.kernel, specimen.k, specimen.memory, specimen.meter)
                    .lower(goal.ceilings(), specimen.memory);
            for (int size = 1; size <= specimen.k; size++) {
                assertTrue(goal.ceilings().of(size) >= specimen.opt(size), "seed " + seed);
            }
            lowered += goal.ceilings().of(specimen.k) < before ? 1 : 0;
        }
        assertTrue(lowered > 0);
    }
}
