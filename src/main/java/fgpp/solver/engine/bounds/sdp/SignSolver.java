package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the sign problems along one thread's search. Each node has a <em>name</em> that lasts from problem to problem,
 * so that each relaxation can start where its parent's ended.
 */
public final class SignSolver {
    /** Above this size one bound takes many seconds. */
    public static final int MOST_NODES = 1_500;

    /** Rounds go on while this many more at the present pace would reach the aim. */
    private static final float PATIENCE = 1.6f;
    /** The same, once the estimate has been below the aim. */
    private static final float NEAR_PATIENCE = 3f;
    /** Beyond this many nodes, the patience grows with their number. */
    private static final float PATIENT_SIZE = 100f;
    /** While the estimate is below the aim, there is a round for each so many nodes: a branch gains little among many. */
    private static final int NODES_PER_ROUND = 35;

    private static final int LEAST_FIRST_ROUNDS = 6;
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 60;
    /** A proof is tried once the estimate is below the aim by this share of the lag. */
    private static final float LAG_SHARE = 0.35f;

    /** It is finished only if the settled estimate is below the aim by this share of the loss. */
    private static final float LOSS_SHARE = 1f;

    private static final int SETTLING_SWEEPS = 48;
    private static final int MOST_SETTLING_SWEEPS = 120;
    private static final int MOST_STARTS = 24;
    private static final int MOST_RAISES = 8;
    /** As a share of the mean pull. */
    private static final double LEAST_RAISE = 2e-4;

    private final int capacity;
    private final Opening opening;
    private final Memory memory;
    private final Meter meter;
    private final SignProblem problem;
    private final Relaxation relaxation;
    private final Certificate certificate;
    private final Hyperplanes hyperplanes;
    /** The first {@link #height} lie on the path to the present node, and the others are spare. */
    private final List<Start> starts = new ArrayList<>();

    private int height;
    /** How far above the estimate the proofs have lately been. */
    private double lag;
    /** How far above the settled estimate they have lately been. */
    private double loss;

    /** The bounds if a node is picked and if it is left out. */
    public record Alternatives(double picked, double left) {}

    /** Where the first relaxation of a search ended, for the solvers that join it later. */
    public static final class Opening {
        private volatile @Nullable Start start;
    }

    /** For problems whose names are below {@code capacity}, which is at most {@link #MOST_NODES}. */
    public SignSolver(int capacity, int inequalities, Opening opening, Memory memory, Meter meter) {
        this.capacity = capacity;
        this.opening = opening;
        this.memory = memory;
        this.meter = meter;
        problem = new SignProblem(capacity, inequalities, memory);
        relaxation = new Relaxation(problem, capacity, memory, meter);
        hyperplanes = new Hyperplanes(problem, relaxation.vectors, meter);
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
     * @param picked which of the names that are absent stand for picks; this and the depth only guide the start
     * @return a proved bound below the aim, or else positive infinity
     */
    public double boundBelow(double aim, int[] names, IntPredicate picked, int depth) {
        while (height > 0 && starts.get(height - 1).depth > depth) {
            height--;
        }
        Start start = height > 0 ? starts.get(height - 1) : opening.start;
        if (start == null) {
            relaxation.beginAfresh();
        } else {
            start.restore(relaxation, names, picked);
            relaxation.begin();
        }
        double bound = improve(aim, start == null);
        if (bound == Double.POSITIVE_INFINITY) {
            Start next = start == null ? new Start(capacity, relaxation, memory) : nextStart();
            next.depth = depth + 1;
            next.save(relaxation, names);
            if (start == null) {
                opening.start = next;
            }
        }
        return bound;
    }

    private Start nextStart() {
        height = Math.min(height + 1, MOST_STARTS);
        if (starts.size() < height) {
            starts.add(new Start(capacity, relaxation, memory));
        }
        return starts.get(height - 1);
    }

    /** The estimate is cheap and runs ahead of the proof, so a proof is tried only once the estimate is good enough. */
    private double improve(double aim, boolean first) {
        double[] history = new double[MOST_ROUNDS + 1];
        // The history begins anew when the settled estimates take over, as they are higher.
        int since = 1;
        boolean near = false;
        int sweeps = SETTLING_SWEEPS;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            if (round > 1 || !first) {
                relaxation.renewTriangles();
            }
            double estimate = relaxation.round();
            double reached = estimate;
            if (near || estimate + LAG_SHARE * lag < aim) {
                double allowance = LOSS_SHARE * loss;
                double settled = relaxation.settle(sweeps, aim - allowance);
                reached = settled + allowance;
                if (reached < aim) {
                    reached = prove();
                    loss += first || !Double.isFinite(reached - settled) ? 0 : (reached - settled - loss) / 5;
                    if (reached < aim) {
                        return reached;
                    }
                    sweeps = Math.min(MOST_SETTLING_SWEEPS, sweeps + sweeps / 2);
                } else if (settled < aim) {
                    loss *= 0.95;
                }
                lag += first || !Double.isFinite(reached - estimate) ? 0 : (reached - estimate - lag) / 5;
                since = near ? since : round;
                near = true;
            } else if (estimate < aim) {
                lag *= 0.9;
            }
            history[round] = reached;
            int back = (round - since + 2) / 3;
            double patience = (near ? NEAR_PATIENCE : PATIENCE) * Math.max(1, problem.size / PATIENT_SIZE);
            boolean hopeful = back == 0 ? near : (history[round - back] - reached) / back * patience > reached - aim;
            boolean early = round < (first ? LEAST_FIRST_ROUNDS : LEAST_ROUNDS)
                    || (estimate < aim && round * NODES_PER_ROUND < problem.size);
            if (!hopeful && !early) {
                break;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** After {@link #boundBelow} has failed: a bound all the same. It is a finite number or positive infinity. */
    public double bound() {
        relaxation.settle(SETTLING_SWEEPS, Double.POSITIVE_INFINITY);
        return prove();
    }

    /** Raises all the settled pulls alike until the certificate accepts them. */
    private double prove() {
        int n = problem.size;
        float[] pulls = relaxation.settledPulls;
        double scale = 1e-9;
        for (int node = 0; node < n; node++) {
            scale += Math.abs(pulls[node]) / n;
        }
        double raise = LEAST_RAISE * scale
                + new Lanczos(relaxation.mixing.weights, pulls, n, meter).bestRaise(problem.signSum, scale);
        double[] u = new double[n];
        for (int tries = 0; tries < MOST_RAISES; tries++) {
            for (int node = 0; node < n; node++) {
                u[node] = pulls[node] + raise;
            }
            double bound = certificate.prove(problem, relaxation.triangles, u);
            if (bound < Double.POSITIVE_INFINITY) {
                return bound;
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
        double sign = relaxation.vectors.sign(node);
        return (1.0001 - sign * sign) * Math.abs(relaxation.mixing.pulls[node]);
    }

    /** After {@link #boundBelow}: sets of picks among the first {@code count} nodes that are worth a try. Some may be short. */
    public List<int[]> roundings(double aim, int count) {
        return List.of(hyperplanes.favourites(count), hyperplanes.reaching(aim, count));
    }
}
