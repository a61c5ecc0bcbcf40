package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the sign problems along one thread's search. Each node has a <em>name</em> that lasts from problem to problem,
 * so that each relaxation can start where its parent's ended.
 */
public final class SignSolver {
    /** Above this size one bound takes many seconds. */
    public static final int MOST_NODES = 1_500;

    /** A proof is tried once the estimate is below the aim by this share of the lag. */
    private static final float LAG_SHARE = 0.35f;

    private static final int SETTLING_SWEEPS = 48;
    private static final int MOST_SETTLING_SWEEPS = 120;
    private static final int MOST_STARTS = 24;
    private static final int MOST_RAISES = 8;
    /** As a share of the mean dual. */
    private static final double LEAST_RAISE = 2e-4;

    /** Below 1, heavy nodes go first even if they are fairly decided. The relaxation converges sooner without them. */
    private static final double DOUBT_POWER = 0.3;

    private final int capacity;
    private final Opening opening;
    private final Memory memory;
    private final Meter meter;
    private final SignProblem problem;
    private final Relaxation relaxation;
    private final Certificate certificate;
    /** The first {@link #height} lie on the path to the present node, and the others are spare. */
    private final List<Start> starts = new ArrayList<>();

    private int height;
    /** How far above the estimate the proofs have lately been. */
    private double lag;
    /** How far above the settled estimate they have lately been. A proof is finished only if there is room for this. */
    private double loss;

    private double certified;
    private boolean cameNear;
    private int sweeps;

    /** The bounds if a node is picked and if it is left out. */
    public record Alternatives(double picked, double left) {}

    /** What the solvers of one search share: where their relaxations ended, the first one above all, and the idle threads. */
    public static final class Opening {
        private final Crew crew;

        /** Weak, so that the starts of a solver that was refused memory go with it. */
        private final Set<Start> starts = Collections.newSetFromMap(new WeakHashMap<>());

        private volatile @Nullable Start start;

        public Opening(Crew crew) {
            this.crew = crew;
        }

        private synchronized void add(Start another) {
            starts.add(another);
        }

        /** The start of any thread that lies closest above a problem. A stolen branch's parent was solved by another thread. */
        private synchronized Start closest(Start fallback, int[] names, IntPredicate picked) {
            Start best = fallback;
            int least = best.distance(names, picked);
            for (Start other : starts) {
                int distance = other.distance(names, picked);
                if (distance < least) {
                    best = other;
                    least = distance;
                }
            }
            return best;
        }
    }

    /** For problems whose names are below {@code capacity}, which is at most {@link #MOST_NODES}. */
    public SignSolver(int capacity, int inequalities, Opening opening, Memory memory, Meter meter) {
        this.capacity = capacity;
        this.opening = opening;
        this.memory = memory;
        this.meter = meter;
        problem = new SignProblem(capacity, inequalities, memory);
        relaxation = new Relaxation(problem, capacity, opening.crew, memory, meter);
        certificate = new Certificate(capacity, memory, meter);
    }

    /** Begins the next problem, for the caller to add its terms. It needs more nodes than picks. */
    public SignProblem pose(int nodes, int picks) {
        problem.reset(nodes, picks);
        return problem;
    }

    /**
     * Works on the posed problem until a bound below the aim is proved, or seems out of reach.
     *
     * @param known the value of some choice of picks, or negative infinity; it only guides the effort
     * @param picked which of the names that are absent stand for picks; this and the depth only guide the start
     * @return a proved bound below the aim, or else positive infinity
     */
    public double boundBelow(double aim, double known, int[] names, IntPredicate picked, int depth) {
        certified = Double.POSITIVE_INFINITY;
        while (height > 0 && starts.get(height - 1).depth > depth) {
            height--;
        }
        Start start = height > 0 ? starts.get(height - 1) : opening.start;
        if (start != null && opening.crew.threads > 1) {
            start = opening.closest(start, names, picked);
        }
        if (start == null) {
            relaxation.beginAfresh();
        } else {
            start.restore(relaxation, names, picked);
            relaxation.begin();
        }
        double bound = improve(aim, known, start == null);
        if (bound == Double.POSITIVE_INFINITY) {
            Start next = start == null ? newStart() : nextStart();
            next.depth = depth + 1;
            next.save(relaxation, names, picked);
            if (start == null) {
                opening.start = next;
            }
        }
        return bound;
    }

    private Start newStart() {
        Start start = new Start(capacity, relaxation, memory);
        opening.add(start);
        return start;
    }

    private Start nextStart() {
        height = Math.min(height + 1, MOST_STARTS);
        if (starts.size() < height) {
            starts.add(newStart());
        }
        return starts.get(height - 1);
    }

    /** The estimate is cheap and runs ahead of the proof, so a proof is tried only once the estimate is good enough. */
    private double improve(double aim, double known, boolean first) {
        Rounds rounds = new Rounds(aim, known, problem.size, first);
        cameNear = false;
        sweeps = SETTLING_SWEEPS;
        for (int round = 1; round <= Rounds.MOST; round++) {
            if (round > 1 || !first) {
                relaxation.renewTriangles();
            }
            double estimate = relaxation.round();
            // Settling a slow problem takes long, so it gets a second round in between.
            if (cameNear && relaxation.pace().slowness() > 2) {
                relaxation.renewTriangles();
                estimate = relaxation.round();
            }
            Pace pace = relaxation.pace();
            double reached = estimate;
            cameNear |= estimate + Math.min(1, LAG_SHARE * pace.slowness()) * lag < aim;
            if (cameNear) {
                reached = tryProof(aim, first);
                if (reached < aim) {
                    return reached;
                }
                lag += first || !Double.isFinite(reached - estimate) ? 0 : (reached - estimate - lag) / 5;
                if (estimate < aim) {
                    relaxation.widen();
                }
            } else if (estimate < aim) {
                lag *= 0.9;
            }
            if (!rounds.worthAnother(estimate, reached, cameNear, pace)) {
                break;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A result below the aim is proved. Any other is a proved bound or a guess at one. */
    private double tryProof(double aim, boolean first) {
        double allowance = loss;
        double settled = relaxation.settle(sweeps, aim - allowance);
        if (!(settled + allowance < aim)) {
            loss *= settled < aim ? 0.95 : 1;
            return settled + allowance;
        }
        double proved = prove();
        loss += first || !Double.isFinite(proved - settled) ? 0 : (proved - settled - loss) / 5;
        sweeps = Math.min(MOST_SETTLING_SWEEPS, sweeps + sweeps / 2);
        return proved;
    }

    /** After {@link #boundBelow} has failed: whether its estimate was close to the aim, or below it. */
    public boolean cameNear() {
        return cameNear;
    }

    /**
     * After {@link #boundBelow} has failed: the last bound that it proved on the way, or else positive infinity. Each
     * factorisation overwrites it, so a finite one belongs to the factor that {@link #boundsIfFixed} uses.
     */
    public double certified() {
        return certified;
    }

    /** After {@link #boundBelow} has failed: a bound all the same. It is a finite number or positive infinity. */
    public double bound() {
        relaxation.settle(SETTLING_SWEEPS, Double.POSITIVE_INFINITY);
        return prove();
    }

    /** Raises all the settled duals alike until the certificate accepts them. */
    private double prove() {
        int n = problem.size;
        float[] duals = relaxation.settledDuals;
        double scale = 1e-9;
        for (int node = 0; node < n; node++) {
            scale += Math.abs(duals[node]) / n;
        }
        double raise = LEAST_RAISE * scale
                + new Lanczos(relaxation.mixing.weights, duals, n, meter).bestRaise(problem.signSum, scale);
        double[] u = new double[n];
        for (int tries = 0; tries < MOST_RAISES; tries++) {
            for (int node = 0; node < n; node++) {
                u[node] = duals[node] + raise;
            }
            certified = certificate.prove(problem, relaxation.triangles, u);
            if (certified < Double.POSITIVE_INFINITY) {
                return certified;
            }
            raise = 1.5 * raise + 1e-3 * scale * (1 << tries);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** After a finite bound. Each of the two is a finite number or positive infinity. */
    public Alternatives boundsIfFixed(int node) {
        return certificate.boundsIfFixed(node);
    }

    /** After {@link #boundBelow}: how undecided a node is, weighted by how much rides on it. */
    public double doubt(int node) {
        return Math.pow(1.0001 - Math.abs(relaxation.vectors.sign(node)), DOUBT_POWER)
                * Math.abs(relaxation.mixing.duals[node]);
    }

    /**
     * After {@link #boundBelow}: the picks among the first {@code count} nodes, if those suffice, that lie furthest along the
     * reference. Given random numbers, the reference is first tilted, as in Goemans and Williamson's rounding by hyperplanes.
     */
    public int[] rounding(int count, @Nullable SplittableRandom random) {
        float[] sides = relaxation.vectors.axes[0].clone();
        for (int d = 1; random != null && d < relaxation.vectors.rank; d++) {
            Rows.add(sides, relaxation.vectors.axes[d], (float) random.nextGaussian(), count);
        }
        long[] signs = new long[count];
        Arrays.setAll(signs, node -> (long) (1e6 * sides[node]));
        return Ranking.best(IntStream.range(0, count).toArray(), count, signs, (problem.size + problem.signSum) / 2);
    }
}
