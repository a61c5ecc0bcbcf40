package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the sign problems along one thread's search. Each node has a <em>name</em> that lasts from problem to problem,
 * so that each relaxation can start where its parent's ended.
 */
public final class SignSolver {
    /** Above this size one bound takes seconds. */
    public static final int MOST_NODES = 1_500;

    private static final int ITERATIONS = 20;
    /** Rounds go on while this many more at the present pace would reach the aim. */
    private static final int PATIENCE = 2;

    private static final int LEAST_FIRST_ROUNDS = 6;
    private static final int MOST_ROUNDS = 30;
    private static final int MOST_STARTS = 24;
    /** A start or a relaxation at about forty triangles per node. */
    private static final long BYTES_PER_NODE = 2_000;

    private final int size;
    private final Opening opening;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Certificate certificate;
    private final Separation separation;
    private final int[] table;
    private final ArrayDeque<Start> starts = new ArrayDeque<>();
    private double[] doubts = new double[0];
    private double[] signs = new double[0];

    /** The bounds if a node is picked and if it is left out. */
    public record Alternatives(double picked, double left) {}

    /** Where to begin at this depth of the search and below, by name. */
    private record Start(int depth, Vectors vectors, Triangles triangles) {}

    /** Where the first relaxation of a search ended, for the solvers that join it later. */
    public static final class Opening {
        private volatile @Nullable Start start;
    }

    /** For problems whose names are below {@code size}, which is at most {@link #MOST_NODES}. */
    public SignSolver(int size, Opening opening, Memory memory, Meter meter) {
        this.size = size;
        this.opening = opening;
        this.meter = meter;
        certificate = new Certificate(size, memory, meter);
        separation = new Separation(size, random, memory, meter);
        table = memory.ints((size + 1) * (size + 1));
        memory.reserve((MOST_STARTS + 4) * BYTES_PER_NODE * size + 16L * size * size);
        starts.push(new Start(-1, new Vectors(size, random), new Triangles(0)));
    }

    /**
     * No choice of picks is worth more than the result, which may be infinite.
     *
     * @param picked which of the names that are absent stand for picks; this and the depth only guide the start
     * @param aim work stops once the bound is below this, or is not getting there
     */
    public double bound(SignProblem problem, int[] names, IntPredicate picked, int depth, double aim) {
        while (starts.element().depth() > depth || starts.size() > MOST_STARTS) {
            starts.pop();
        }
        Start start =
                starts.size() > 1 ? starts.element() : Objects.requireNonNullElse(opening.start, starts.element());
        int[] literals = new int[size + 1];
        Arrays.setAll(literals, name -> 2 * names.length + (name == size || picked.test(name) ? 0 : 1));
        for (int node = 0; node < names.length; node++) {
            literals[names[node]] = 2 * node;
        }
        Vectors vectors = start.vectors().select(names);
        Triangles triangles = start.triangles().mapped(literal -> literals[literal >> 1] ^ literal & 1);
        Relaxation relaxation = new Relaxation(problem, vectors, triangles, table, random, meter);
        double bound = improve(relaxation, aim, start.depth() < 0 ? LEAST_FIRST_ROUNDS : 2);
        if (bound >= aim) {
            int[] named = Arrays.copyOf(names, names.length + 1);
            named[names.length] = size;
            Triangles kept = relaxation.triangles.mapped(literal -> 2 * named[literal >> 1] + (literal & 1));
            starts.push(new Start(depth + 1, start.vectors().with(names, vectors), kept));
            if (start.depth() < 0) {
                opening.start = starts.element();
            }
        }
        signs = new double[names.length];
        Arrays.setAll(signs, vectors::sign);
        doubts = new double[names.length];
        Arrays.setAll(doubts, node -> (1 - signs[node] * signs[node]) * relaxation.meanPulls[node]);
        return bound;
    }

    /** The estimate is cheap and runs ahead of the proof, so a proof is tried only once the estimate is good enough. */
    private double improve(Relaxation relaxation, double aim, int leastRounds) {
        double lastEstimate = Double.POSITIVE_INFINITY;
        double lastBound = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            double estimate = relaxation.round(ITERATIONS);
            boolean last = round == MOST_ROUNDS
                    || (round >= leastRounds && estimate >= aim && tooSlow(lastEstimate, estimate, aim));
            if (last || estimate < aim) {
                relaxation.settle();
                double bound = certificate.prove(relaxation);
                if (last || bound < aim || (estimate < aim && round >= leastRounds && tooSlow(lastBound, bound, aim))) {
                    return bound;
                }
                lastBound = bound;
            }
            lastEstimate = estimate;
            relaxation.renewTriangles(separation);
        }
    }

    private static boolean tooSlow(double before, double now, double aim) {
        return Math.abs(before - now) * PATIENCE < now - aim;
    }

    /** After a finite bound. */
    public Alternatives boundsIfFixed(int node) {
        return certificate.boundsIfFixed(node);
    }

    /** After a bound: how undecided a node is, weighted by how much rides on it. */
    public double doubt(int node) {
        return doubts[node];
    }

    /** After a bound: a node's relaxed sign, from -1 to 1. */
    public double sign(int node) {
        return signs[node];
    }
}
