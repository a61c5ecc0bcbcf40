package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Ranking;
import fgpp.solver.auto.semidefinite.SignProblem;
import fgpp.solver.auto.semidefinite.SignSolver;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The semidefinite relaxation with triangle inequalities; {@code semidefinite.Certificate} gives the
 * argument. It is by far the tightest bound for large k, and costs milliseconds where the others cost microseconds.
 *
 * <p>It sees the candidates in the centre, and stand-ins for those in the {@link Outskirts}. The solver knows a node of
 * the centre by its place there, and the stand-ins by the numbers after those.
 */
public final class SemidefiniteBound implements Rule {
    private final Subproblem problem;
    private final Kernel kernel;
    private final Outskirts outskirts;
    private final int[] centre;
    /** Terms are divided by this, so that they are about 1. */
    private final double unit;

    private final SignSolver solver;
    /** For a candidate in the centre, its number in the present sign problem. */
    private final int[] numbers;

    private int centreCount;
    /** The value of the chosen set when the present sign problem was made. */
    private long base;

    public SemidefiniteBound(Subproblem problem, Outskirts outskirts, SignSolver.Opening opening) {
        this.problem = problem;
        this.outskirts = outskirts;
        kernel = problem.kernel;
        centre = outskirts.centre;
        unit = Math.max(1, Math.max(kernel.heaviestPair(), -kernel.lightestPair()));
        solver = new SignSolver(size(kernel, outskirts, problem.goal.size()), opening, problem.memory, problem.meter);
        numbers = problem.memory.ints(kernel.size());
    }

    /** The most nodes that the solver will see. */
    public static int size(Kernel kernel, Outskirts outskirts, int k) {
        return outskirts.centreSize() + Math.min(k, kernel.size() - outskirts.centreSize());
    }

    @Override
    public boolean tighten() {
        int[] names = names();
        if (names.length <= problem.picksLeft()) {
            return true;
        }
        base = problem.value();
        double aim = (problem.need() - base) / unit;
        double bound = solver.bound(
                signProblem(names),
                names,
                name -> name < centre.length && problem.isChosen(centre[name]),
                problem.depth(),
                aim);
        if (!problem.limit(whole(bound))) {
            return false;
        }
        round(names);
        if (bound < Double.POSITIVE_INFINITY && !fix(names)) {
            return false;
        }
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < centreCount; i++) {
            if (solver.doubt(i) > most && problem.isCandidate(centre[names[i]])) {
                most = solver.doubt(i);
                problem.suggest(centre[names[i]]);
            }
        }
        return true;
    }

    private int[] names() {
        int[] names = new int[centre.length + problem.picksLeft()];
        centreCount = 0;
        for (int place = 0; place < centre.length; place++) {
            if (problem.isCandidate(centre[place])) {
                numbers[centre[place]] = centreCount;
                names[centreCount++] = place;
            }
        }
        int standIns = Math.min(problem.picksLeft(), problem.count() - centreCount);
        for (int i = 0; i < standIns; i++) {
            names[centreCount + i] = centre.length + i;
        }
        return Arrays.copyOf(names, centreCount + standIns);
    }

    private SignProblem signProblem(int[] names) {
        SignProblem signs = new SignProblem(names.length, problem.picksLeft());
        for (int i = 0; i < centreCount; i++) {
            int node = centre[names[i]];
            signs.addNode(i, problem.gain[node] / unit);
            for (int slot = kernel.start(node); slot < kernel.end(node); slot++) {
                int other = kernel.neighbour(slot);
                if (other < node && outskirts.inCentre(other) && problem.isCandidate(other)) {
                    signs.addPair(i, numbers[other], kernel.pair(slot) / unit);
                }
            }
            problem.meter.charge(4L * kernel.degree(node));
        }
        long[] standIns = outskirts.standIns(problem, names.length - centreCount);
        for (int i = centreCount; i < names.length; i++) {
            signs.addNode(i, standIns[i - centreCount] / unit);
        }
        return signs;
    }

    /** Offers the picks that the relaxation favours. */
    private void round(int[] names) {
        long[] favour = new long[centreCount];
        Arrays.setAll(favour, i -> (long) (1e6 * solver.sign(i)));
        problem.push();
        for (int i :
                Ranking.best(IntStream.range(0, centreCount).toArray(), centreCount, favour, problem.picksLeft())) {
            problem.take(centre[names[i]]);
        }
        if (problem.picksLeft() == 0) {
            problem.offer();
        }
        problem.pop();
    }

    private long whole(double bound) {
        return base + (long) Math.max(-0x1p61, Math.min(0x1p61, Math.ceil(bound * unit)));
    }

    /** Settles the candidates for which one of the two choices falls short of the need. */
    private boolean fix(int[] names) {
        long need = problem.need();
        // Any set that reaches into the outskirts uses the first stand-in.
        if (centreCount < names.length
                && whole(solver.boundsIfFixed(centreCount).picked()) < need) {
            for (int i = problem.count() - 1; i >= 0; i--) {
                if (!outskirts.inCentre(problem.candidates[i])) {
                    problem.drop(problem.candidates[i]);
                }
            }
        }
        for (int i = 0; i < centreCount; i++) {
            SignSolver.Alternatives bounds = solver.boundsIfFixed(i);
            boolean mayPick = whole(bounds.picked()) >= need && problem.picksLeft() > 0;
            boolean mayLeave = whole(bounds.left()) >= need;
            if (!mayPick && !mayLeave) {
                return false;
            } else if (!mayPick) {
                problem.drop(centre[names[i]]);
            } else if (!mayLeave) {
                problem.take(centre[names[i]]);
            }
        }
        return true;
    }
}
