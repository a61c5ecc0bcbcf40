package fgpp.solver.engine;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.constraints.Connectivity;
import fgpp.solver.engine.constraints.ConstraintKinds;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.HeavyEdges;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Origin;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Statistics;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A small random model with the value of every set. Sets are bit masks. */
public final class Specimen {
    /** The signs that pair terms may have. */
    public enum Signs {
        POSITIVE,
        NOT_NEGATIVE,
        NEGATIVE,
        MIXED,
        MOSTLY_NEGATIVE
    }

    public final Memory memory = new Memory(Host.NONE);
    public final Meter meter = Meter.untimed(Deadline.of(1, Host.NONE));
    public final Model model;
    public final int k;

    public final long step;

    private final Random random;
    private final long[] values;

    /** The sets of k nodes that meet the constraints. */
    private final int[] allowed;

    /** Whether each set lies within an allowed one. */
    private final boolean[] inAllowed;

    /** Any kind of model. */
    public static Specimen any(Random random) {
        boolean connected = random.nextInt(3) == 0;
        return new Specimen(random, Signs.values()[random.nextInt(4)], connected, connected ? random.nextInt(3) : 0);
    }

    /** A model that suits the growth search. */
    public static Specimen rising(Random random) {
        return new Specimen(random, Signs.values()[random.nextInt(2)], random.nextInt(4) == 0, 0);
    }

    /** A model with two sides and no negative pair term. */
    public static Specimen bipartite(Random random) {
        return new Specimen(random, Signs.values()[random.nextInt(2)], random.nextInt(4) == 0, 0, true, null);
    }

    public Specimen(Random random, Signs signs, boolean connected, int anchors) {
        this(random, signs, connected, anchors, false, null);
    }

    /** A model whose constraints are the limits on edges that {@code limits} adds, with a few included nodes. */
    public static Specimen limited(Random random, Signs signs, BiFunction<Constraints, Graph, Constraints> limits) {
        return new Specimen(random, signs, false, random.nextInt(5) / 2, false, limits);
    }

    private Specimen(
            Random random,
            Signs signs,
            boolean connected,
            int anchors,
            boolean bipartite,
            BiFunction<Constraints, Graph, Constraints> limits) {
        this.random = random;

        int n = 5 + random.nextInt(8);
        k = 2 + random.nextInt(n - 3);
        Graph graph = bipartite
                ? RandomTasks.bipartite(random, n)
                : random.nextBoolean()
                        ? RandomGraphs.clumped(random, n + anchors, 1 + random.nextInt(n), Weights.NONE)
                        : RandomGraphs.uniform(random, n + anchors, random.nextDouble(), Weights.NONE);
        Adjacency links = new Adjacency(((SparseGraph) graph).sharedStarts(), ((SparseGraph) graph).sharedNeighbours());
        Adjacency rows = links.induce(IntStream.range(0, n).toArray(), memory, meter);
        long[] pairs = pairTerms(rows, signs);
        long[] terms = nodeTerms(rows, pairs);
        step = random.nextBoolean() ? 1 : 1 << 20;
        if (step == 1 && random.nextBoolean()) {
            fillTheRange(terms, pairs);
        } else {
            Arrays.setAll(terms, node -> terms[node] * step);
            Arrays.setAll(pairs, slot -> pairs[slot] * step);
        }
        List<Constraint> constraints = new ArrayList<>(connected ? List.of(new Connectivity(links, n)) : List.of());
        List<Quota> quotas = random.nextInt(3) == 0 ? RandomQuotas.of(random, n, k) : List.of();
        Graph edgeless = RandomGraphs.of(n);
        Task task = new Task(
                new Scoring(edgeless, PairObjective.MIN_CUT),
                k,
                Task.OPTIMISE,
                new Constraints(new int[0], new int[0], false, quotas));
        constraints.addAll(ConstraintKinds.read(
                new Choice(task.graph(), task.k(), task.constraints()),
                new FreeNodes(edgeless, Constraints.NONE, memory, meter),
                memory,
                meter));
        int[] included = IntStream.range(n, graph.nodeCount()).toArray();
        Constraints edgeLimits =
                limits == null ? Constraints.NONE : limits.apply(Constraints.NONE.with(included, new int[0]), graph);
        if (limits != null) {
            FreeNodes free = new FreeNodes(graph, edgeLimits, memory, meter);
            constraints.addAll(
                    0, ConstraintKinds.read(new Choice(graph, k + anchors, edgeLimits), free, memory, meter));
        }
        model = new Model(rows, terms, pairs, Origin.PLAIN).under(constraints);
        values = new long[1 << n];
        for (int set = 1; set < values.length; set++) {
            int node = Integer.numberOfTrailingZeros(set);
            values[set] = values[set & set - 1] + terms[node];
            for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                values[set] += pairs[slot] * (set >> rows.neighbour(slot) & 1);
            }
        }
        allowed = ofSize(k)
                .filter(set -> RandomQuotas.meets(quotas, nodes(set))
                        && (limits == null
                                || BruteForce.allows(graph, edgeLimits, nodes(set | mask(Arrays.stream(included)))))
                        && (!connected || constraints.get(0).accepts(nodes(set), meter)))
                .toArray();
        inAllowed = new boolean[values.length];
        Arrays.stream(allowed).forEach(set -> inAllowed[set] = true);
        for (int set = values.length - 1; set > 0; set--) {
            for (int node = 0; inAllowed[set] && node < n; node++) {
                inAllowed[set & ~(1 << node)] = true;
            }
        }
    }

    private long[] pairTerms(Adjacency rows, Signs signs) {
        int spread = random.nextBoolean() ? 1 : 7;
        long[][] matrix = new long[rows.size()][rows.size()];
        long[] pairs = new long[rows.slots()];
        for (int node = 0; node < rows.size(); node++) {
            for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                int other = rows.neighbour(slot);
                matrix[node][other] = other < node ? matrix[other][node] : pairTerm(signs, spread);
                pairs[slot] = matrix[node][other];
            }
        }
        return pairs;
    }

    private long pairTerm(Signs signs, int spread) {
        return switch (signs) {
            case POSITIVE -> 1 + random.nextInt(spread);
            case NOT_NEGATIVE -> random.nextInt(spread + 1);
            case NEGATIVE -> -1 - random.nextInt(spread);
            case MOSTLY_NEGATIVE -> random.nextInt(12) == 0 ? 1 + random.nextInt(spread) : -random.nextInt(spread + 1);
            case MIXED -> random.nextInt(-spread, spread + 1);
        };
    }

    /** None as in a densest subgraph, opposed to the pair terms as in a cut or a vertex cover, or arbitrary. */
    private long[] nodeTerms(Adjacency rows, long[] pairs) {
        int kind = random.nextInt(3);
        long[] terms = new long[rows.size()];
        for (int node = 0; node < terms.length && kind > 0; node++) {
            long sum = Arrays.stream(pairs, rows.start(node), rows.end(node)).sum();
            terms[node] = kind == 1 ? -sum / (2 - terms.length % 2) : random.nextInt(-4, 5);
        }
        return terms;
    }

    /** Scales the terms to just below the largest sum that a model may have. */
    private void fillTheRange(long[] terms, long[] pairs) {
        long total = Arrays.stream(terms).map(Math::abs).sum()
                + Arrays.stream(pairs).map(Math::abs).sum() / 2;
        long factor = (1L << 60) / (total + 1) - 100;
        int noise = 1 + random.nextInt(3);
        Arrays.setAll(terms, node -> terms[node] * factor + random.nextInt(noise));
        Arrays.setAll(pairs, slot -> pairs[slot] * factor);
    }

    public static int[] nodes(int set) {
        return IntStream.range(0, 31).filter(node -> (set >> node & 1) != 0).toArray();
    }

    public static int mask(IntStream nodes) {
        return nodes.map(node -> 1 << node).sum();
    }

    private IntStream ofSize(int size) {
        return IntStream.range(0, values.length).filter(set -> Integer.bitCount(set) == size);
    }

    public long value(int set) {
        return values[set];
    }

    /** The best value of that many nodes of an allowed set. */
    public long opt(int size) {
        return ofSize(size)
                .filter(set -> inAllowed[set])
                .mapToLong(this::value)
                .max()
                .orElse(Incumbent.NONE);
    }

    /** The allowed sets that have all of {@code chosen} and otherwise only {@code candidates}. */
    public IntStream sets(int chosen, int candidates) {
        return Arrays.stream(allowed).filter(set -> (set & chosen) == chosen && (set & ~(chosen | candidates)) == 0);
    }

    /** The best value among {@link #sets}, or {@link Incumbent#NONE}. */
    public long best(int chosen, int candidates) {
        return sets(chosen, candidates).mapToLong(this::value).max().orElse(Incumbent.NONE);
    }

    /** A cutoff with no incumbent. Its size bounds are the first ones, exact, or a mixture. */
    public Cutoff cutoff(long floor) {
        SizeBounds sizeBounds = new SizeBounds(model, k, step, Tunings.tiny(random), memory, meter);
        int kind = random.nextInt(3);
        for (int size = 1; size <= k && kind > 0; size++) {
            if (allowed.length > 0 && (kind == 1 || random.nextBoolean())) {
                sizeBounds.lower(size, opt(size) + (kind == 1 ? 0 : step * random.nextInt(3)));
            }
        }
        return new Cutoff(Incumbent.ofAllowedSets(model, k, Incumbent.ValueToBeat.FACE_VALUE), floor, sizeBounds);
    }

    /** A search's state on this model, with nothing decided. */
    public Domain domain(Cutoff cutoff) {
        return new Domain(model, cutoff, new HeavyEdges(model, memory), context(), memory, meter);
    }

    public Context context() {
        return new Context(1, Tunings.tiny(random), Statistics.NONE, Audit.NONE);
    }

    /** Mostly the value itself, where a bound that is one step too low shows. */
    public long near(long value) {
        if (value == Incumbent.NONE || random.nextInt(20) == 0) {
            return random.nextBoolean() ? Incumbent.NONE : opt(k);
        }
        return value + (random.nextBoolean() ? 0 : step * random.nextInt(-3, 2));
    }
}
