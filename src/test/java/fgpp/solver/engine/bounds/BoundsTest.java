package fgpp.solver.engine.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.engine.RandomEdgeLimits;
import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.Specimen.Signs;
import fgpp.solver.engine.bounds.concave.ConcaveBound;
import fgpp.solver.engine.bounds.concave.Concavity;
import fgpp.solver.engine.bounds.concave.RootFunction;
import fgpp.solver.engine.bounds.sdp.Conditioning;
import fgpp.solver.engine.bounds.sdp.Periphery;
import fgpp.solver.engine.bounds.sdp.SemidefiniteBound;
import fgpp.solver.engine.bounds.sdp.SignSolver;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.FixedSplit;
import fgpp.solver.engine.domain.Frontier;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Origin;
import fgpp.solver.engine.presolve.CoreReduction;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.presolve.TriangleReduction;
import fgpp.solver.engine.search.Bounds;
import fgpp.solver.engine.search.TwoHops;
import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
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

/** Each bound alone, from a random partial state: it keeps every set that reaches the cutoff, and its bound holds. */
class BoundsTest {
    private static final int RUNS = 1_000 * Integer.getInteger("fgpp.rounds", 1);

    /** Every bound for the nodes of a scan, the constraints' propagators, and the bounds that need more than a domain. */
    private static Stream<Subject> subjects() {
        Stream<Subject> registered = Bounds.enabled(BoundKind.AtNodes.class, Tuning.DEFAULT).stream()
                .map(kind -> new Subject(
                        kind.name(),
                        random -> suiting(kind, random),
                        (domain, random) -> kind.maker().apply(domain)));
        return Stream.concat(
                registered,
                Stream.of(
                        new Subject(
                                "connectivity",
                                BoundsTest::connected,
                                (domain, random) -> domain.propagator(0)::propagate),
                        new Subject(
                                "quotas",
                                BoundsTest::withQuotas,
                                (domain, random) -> domain.propagator(
                                        random.nextInt(domain.constraints().size()))::propagate),
                        new Subject(
                                "inner degree",
                                random -> limited(random, "inner degree"),
                                (domain, random) -> domain.propagator(0)::propagate),
                        new Subject(
                                "conflicts",
                                random -> limited(random, "conflicts"),
                                (domain, random) -> domain.propagator(0)::propagate),
                        new Subject(
                                "member bound with conflicts",
                                random -> limited(random, "conflicts"),
                                (domain, random) -> new MemberBound(domain)),
                        new Subject(
                                "a budget beside categories",
                                BoundsTest::withBudgetAndCategories,
                                (domain, random) -> new MemberBound(domain)),
                        new Subject(
                                "arborescence",
                                BoundsTest::connectedAtACost,
                                (domain, random) -> domain.propagator(0)::propagate),
                        new Subject(
                                "arborescence of a cut",
                                BoundsTest::connectedCut,
                                (domain, random) -> domain.propagator(0)::propagate),
                        new Subject(
                                "bipartite",
                                Specimen::bipartite,
                                (domain, random) -> new BipartiteBound(
                                        domain, BipartitePlanner.sides(domain.model, domain.memory, domain.meter))),
                        new Subject("upper planes", Specimen::any, (domain, random) -> new UpperPlaneBound(domain)),
                        new Subject(
                                "upper planes with quotas",
                                BoundsTest::withQuotas,
                                (domain, random) -> new UpperPlaneBound(domain)),
                        new Subject(
                                "packing",
                                random -> new Specimen(random, Signs.POSITIVE, false, 0),
                                BoundsTest::packing),
                        new Subject("concave", Specimen::any, BoundsTest::concave),
                        new Subject("semidefinite", Specimen::any, BoundsTest::semidefinite)));
    }

    private static Specimen suiting(BoundKind.AtNodes kind, Random random) {
        return Stream.generate(() -> Specimen.any(random))
                .filter(specimen -> kind.appliesTo().test(specimen.model))
                .findFirst()
                .orElseThrow();
    }

    private static Specimen withQuotas(Random random) {
        return Stream.generate(() -> new Specimen(random, Signs.MIXED, false, 0))
                .filter(specimen -> !specimen.model.constraints().isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Has a set, and the named constraint first. */
    private static Specimen limited(Random random, String name) {
        return Stream.generate(() -> Specimen.limited(
                        random,
                        random.nextBoolean() ? Signs.NEGATIVE : Signs.values()[random.nextInt(4)],
                        (given, graph) -> name.equals("conflicts")
                                ? RandomEdgeLimits.withConflicts(given, random, graph)
                                : RandomEdgeLimits.withDegree(given, random)))
                .filter(specimen -> specimen.opt(specimen.k) > Incumbent.NONE)
                .filter(specimen -> namesOfConstraints(specimen).indexOf(name) == 0)
                .findFirst()
                .orElseThrow();
    }

    private static Specimen withBudgetAndCategories(Random random) {
        return Stream.generate(() -> withQuotas(random))
                .filter(specimen -> namesOfConstraints(specimen).lastIndexOf("categories") > 0
                        && namesOfConstraints(specimen).indexOf("linear rows") == 0)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> namesOfConstraints(Specimen specimen) {
        return specimen.model.constraints().stream().map(Constraint::name).toList();
    }

    private record Subject(
            String name, Function<Random, Specimen> specimens, BiFunction<Domain, Random, Bound> bound) {}

    /** The chosen nodes and the candidates, as bit masks. */
    private record State(int chosen, int candidates) {
        static final State CLOSED = new State(0, 0);

        /** Leaves at least two picks, and more candidates than picks. */
        static State random(Specimen specimen, Random random) {
            int n = specimen.model.size();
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

        static State of(Domain domain) {
            return of(domain.model.size(), domain::isChosen, domain::isCandidate);
        }

        void enter(int size, IntConsumer take, IntConsumer drop) {
            Arrays.stream(Specimen.nodes(chosen)).forEach(take);
            Arrays.stream(Specimen.nodes((1 << size) - 1 & ~(chosen | candidates)))
                    .forEach(drop);
        }

        Cutoff cutoff(Specimen specimen) {
            return specimen.cutoff(specimen.near(specimen.best(chosen, candidates)));
        }

        /** A bound may raise the cutoff by finding a set, so this reads it afterwards. */
        void assertKeptBy(State after, long bound, Specimen specimen, Cutoff cutoff, int seed) {
            long need = cutoff.value();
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

    private static Specimen connectedAtACost(Random random) {
        return new Specimen(
                random, random.nextBoolean() ? Signs.NEGATIVE : Signs.MOSTLY_NEGATIVE, true, random.nextInt(5) / 2);
    }

    private static Specimen connectedCut(Random random) {
        return Stream.generate(() -> new Specimen(random, Signs.POSITIVE, true, random.nextInt(5) / 2))
                .filter(specimen -> specimen.model.resemblesACut())
                .findFirst()
                .orElseThrow();
    }

    /** A visit to the root first leaves a packing for all picks, which a later one may then replace. */
    private static Bound packing(Domain domain, Random random) {
        Bound bound = new PackingBound(domain);
        if (random.nextBoolean()) {
            domain.push();
            domain.open();
            bound.tighten();
            domain.pop();
        }
        return bound;
    }

    /** A diagonal that outweighs each row makes any terms concave. */
    private static Bound concave(Domain domain, Random random) {
        Model model = domain.model;
        double[] diagonal = Concavity.find(model, domain.memory, domain.meter);
        if (diagonal == null || random.nextInt(4) == 0) {
            diagonal = new double[model.size()];
            Arrays.setAll(
                    diagonal,
                    node -> -1.001
                            * IntStream.range(model.start(node), model.end(node))
                                    .mapToDouble(slot -> Math.abs(model.pair(slot)))
                                    .sum());
        }
        return new ConcaveBound(domain, diagonal, new RootFunction())::tighten;
    }

    private static Bound semidefinite(Domain domain, Random random) {
        int node = random.nextInt(domain.model.size());
        long limit = random.nextBoolean()
                ? Long.MIN_VALUE
                : domain.model.nodeTerm(node) + domain.model.reach(node) / (1 + random.nextInt(3));
        Periphery periphery = new Periphery(domain.model, limit, domain.memory, domain.meter);
        if (random.nextBoolean()) {
            int other = random.nextInt(domain.model.size());
            long wider = domain.model.nodeTerm(other) + domain.model.reach(other) / (1 + random.nextInt(2));
            periphery = periphery.widened(
                    periphery.splitCentre(domain.memory, domain.meter), wider, domain.memory, domain.meter);
        }
        long floor = random.nextBoolean() ? Conditioning.NO_CLAMP : domain.model.pairOf(node, 0);
        Conditioning conditioning = Conditioning.of(domain.model, periphery, floor, domain.cutoff.size(), domain.meter);
        return new SemidefiniteBound(domain, periphery, conditioning, new SignSolver.Opening(new Crew(1)));
    }

    @TestFactory
    Stream<DynamicTest> scanBoundsLoseNoSet() {
        return subjects().map(subject -> DynamicTest.dynamicTest(subject.name(), () -> check(subject)));
    }

    private static void check(Subject subject) {
        int closed = 0;
        int narrowed = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Specimen specimen = subject.specimens().apply(random);
            State before = State.random(specimen, random);
            Cutoff cutoff = before.cutoff(specimen);
            Domain domain = specimen.domain(cutoff);
            Bound bound = subject.bound().apply(domain, random);
            // A visit to another branch first leaves the bound with whatever it keeps between nodes.
            // Half of the time the second branch is the deeper one, as when a thread steals it.
            for (State state : List.of(State.random(specimen, random), before)) {
                domain.push();
                state.enter(specimen.model.size(), domain::take, domain::drop);
                domain.open();
                boolean open = bound.tighten();
                State after = open ? State.of(domain) : State.CLOSED;
                state.assertKeptBy(after, domain.bound(), specimen, cutoff, seed);
                closed += open ? 0 : 1;
                narrowed += open && !after.equals(state) ? 1 : 0;
                domain.pop();
                if (seed % 2 == 0) {
                    domain.push();
                }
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
            int n = specimen.model.size();
            State before = State.random(specimen, random);
            Cutoff cutoff = before.cutoff(specimen);
            FixedSplit split = new ReducedModel(specimen.model, cutoff, Context.PLAIN, specimen.memory)
                    .split(random.nextBoolean(), specimen.meter);
            Frontier frontier = new Frontier(specimen.model, cutoff, split, specimen.memory, specimen.meter);
            before.enter(n, frontier::take, node -> {
                if (frontier.isCandidate(node)) {
                    frontier.drop(node);
                }
            });
            FrontierBound bound = new FrontierBound(frontier, specimen.memory);
            boolean open = bound.tighten();
            State after = open ? State.of(n, frontier::isChosen, frontier::isCandidate) : State.CLOSED;
            before.assertKeptBy(after, bound.bound(), specimen, cutoff, seed);
            closed += open ? 0 : 1;
            narrowed += open && !after.equals(before) ? 1 : 0;

            Domain domain = specimen.domain(cutoff);
            TwoHops twoHops = new TwoHops(frontier, specimen.memory);
            if (open && twoHops.canConfine(bound.mostFarPicks())) {
                twoHops.confine(bound.mostFarPicks(), domain);
                before.assertKeptBy(State.of(domain), bound.bound(), specimen, cutoff, seed);
                confined += State.of(domain).equals(after) ? 0 : 1;
            }
        }
        assertTrue(closed > 0 && narrowed > 0 && confined > 0, closed + ", " + narrowed + ", " + confined);
    }

    @Test
    void coreReductionLosesNoSet() {
        int peeled = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            State whole = new State(0, (1 << specimen.model.size()) - 1);
            Cutoff cutoff = whole.cutoff(specimen);
            int[] survivors = CoreReduction.survivors(specimen.model, cutoff, specimen.memory, specimen.meter);
            whole.assertKeptBy(
                    new State(0, Specimen.mask(Arrays.stream(survivors))), Long.MAX_VALUE, specimen, cutoff, seed);
            peeled += specimen.model.size() - survivors.length;
        }
        assertTrue(peeled > 0);
    }

    @Test
    void coreReductionDropsPiecesThatAreTooSmallToBeConnected() {
        int cases = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = connected(new Random(seed));
            int n = specimen.model.size();
            int[] kept = specimen.model
                    .constraints()
                    .get(0)
                    .survivors(IntStream.range(0, n).toArray(), specimen.k, specimen.memory, specimen.meter);
            int mask = Specimen.mask(Arrays.stream(kept));
            assertTrue(specimen.sets(0, (1 << n) - 1).allMatch(set -> (set & ~mask) == 0), "seed " + seed);
            cases += kept.length >= specimen.k && kept.length < n ? 1 : 0;
        }
        assertTrue(cases > RUNS / 100, cases + " cases");
    }

    @Test
    void triangleReductionLosesNoSetAndRemovesWhatPeelingKeeps() {
        int cases = trianglesBeyondPeeling(Specimen::any) + trianglesBeyondPeeling(BoundsTest::even);
        assertTrue(cases > RUNS / 100, cases + " cases");
    }

    /** A few picks in a model with nearly equal node terms and equal pair terms, where triangles tell most. */
    private static Specimen even(Random random) {
        while (true) {
            Specimen specimen = new Specimen(random, Signs.POSITIVE, false, 0);
            Model model = specimen.model;
            if (specimen.k >= 3
                    && specimen.k <= 5
                    && model.lightestPair() == model.heaviestPair()
                    && model.largestNodeTerm() - model.leastNodeTerm() < model.heaviestPair()) {
                return specimen;
            }
        }
    }

    /** Checks that the reduction loses no set, and counts the cases in which it removes a node that peeling keeps. */
    private static int trianglesBeyondPeeling(Function<Random, Specimen> specimens) {
        int beyondPeeling = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = specimens.apply(new Random(seed));
            State whole = new State(0, (1 << specimen.model.size()) - 1);
            Cutoff cutoff = whole.cutoff(specimen);
            for (int size = 1; size < specimen.k; size++) {
                cutoff.sizeBounds().lower(size, specimen.opt(size));
            }
            int[] triangles = TriangleReduction.count(specimen.model, specimen.memory, specimen.meter);
            int kept = Specimen.mask(
                    Arrays.stream(TriangleReduction.survivors(specimen.model, triangles, cutoff, specimen.meter)));
            whole.assertKeptBy(new State(0, kept), Long.MAX_VALUE, specimen, cutoff, seed);
            int core = Specimen.mask(
                    Arrays.stream(CoreReduction.survivors(specimen.model, cutoff, specimen.memory, specimen.meter)));
            beyondPeeling += (core & ~kept) != 0 ? 1 : 0;
        }
        return beyondPeeling;
    }

    @Test
    void aFloorIsLoweredOnlyIfItLiftsASetToTheCutoff() {
        Adjacency edge = new Adjacency(new int[] {0, 1, 2}, new int[] {1, 0});
        Model model = new Model(edge, new long[2], new long[] {-1_000}, Origin.PLAIN);
        Conditioning conditioning = new Conditioning(-100, 0, 10);
        Meter meter = new Meter(steps -> {});
        int[] both = {0, 1};
        assertEquals(-100, conditioning.notLifting(model, both, 901, meter).clamp());
        assertEquals(-200, conditioning.notLifting(model, both, 900, meter).clamp());
        assertEquals(-1_600, conditioning.notLifting(model, both, 1, meter).clamp());

        Conditioning farAbove = new Conditioning(1L << 50, 0, 1);
        assertEquals(0, farAbove.notLifting(model, both, 1_001, meter).clamp());
        assertEquals(-1_024, farAbove.notLifting(model, both, 1, meter).clamp());
    }

    @Test
    void theFirstSizeBoundsHoldAndChargeEachLeafForItsEdge() {
        int lowered = 0;
        for (int seed = 0; seed < 3 * RUNS; seed++) {
            Specimen specimen = new Specimen(new Random(seed), Signs.POSITIVE, false, 0);
            Model model = specimen.model;
            SizeBounds bounds =
                    new SizeBounds(model, specimen.k, specimen.step, Tuning.DEFAULT, specimen.memory, specimen.meter);
            for (int size = 1; size <= specimen.k; size++) {
                assertTrue(bounds.of(size) >= specimen.opt(size), "seed " + seed);
            }
            long byHalves = IntStream.range(0, model.size())
                    .mapToLong(node ->
                            model.nodeTerm(node) + Math.min(model.mostFrom(specimen.k - 1), model.reach(node)) / 2)
                    .sorted()
                    .skip(model.size() - specimen.k)
                    .sum();
            lowered += specimen.k > 3 && bounds.of(specimen.k) < bounds.roundDown(byHalves) ? 1 : 0;
        }
        assertTrue(lowered > RUNS / 100, lowered + " lowered");
    }

    @Test
    void bridgesLowerNoSizeBoundBelowTheOptimum() {
        int lowered = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = new Specimen(new Random(seed), Signs.POSITIVE, false, 0);
            Cutoff cutoff = specimen.cutoff(0);
            long before = cutoff.sizeBounds().of(specimen.k);
            BridgeBound.apply(specimen.model, specimen.k, cutoff.sizeBounds(), specimen.memory, specimen.meter);
            for (int size = 1; size <= specimen.k; size++) {
                assertTrue(cutoff.sizeBounds().of(size) >= specimen.opt(size), "seed " + seed);
            }
            lowered += cutoff.sizeBounds().of(specimen.k) < before ? 1 : 0;
        }
        assertTrue(lowered > 0);
    }
}
