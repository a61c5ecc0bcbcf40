package fgpp.solver.engine.bounds;

import fgpp.solver.engine.bounds.sdp.SignProblem;
import fgpp.solver.engine.bounds.sdp.SignSolver;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The semidefinite relaxation with triangle inequalities; {@code semidefinite.Certificate} gives the
 * argument. It is by far the tightest bound for large k, and costs milliseconds where the others cost microseconds.
 *
 * <p>It sees the candidates in the centre, and stand-ins for those in the {@link Outskirts}. The solver knows a node of
 * the centre by its place there, and the stand-ins by the numbers after those.
 */
public final class SemidefiniteBound implements Bound {
    private final Domain domain;
    private final Model model;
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

    public SemidefiniteBound(Domain domain, Outskirts outskirts, SignSolver.Opening opening) {
        this.domain = domain;
        this.outskirts = outskirts;
        model = domain.model;
        centre = outskirts.centre;
        unit = Math.max(1, Math.max(model.heaviestPair(), -model.lightestPair()));
        solver = new SignSolver(size(model, outskirts, domain.cutoff.size()), opening, domain.memory, domain.meter);
        numbers = domain.memory.ints(model.size());
    }

    /** The most nodes that the solver will see. */
    public static int size(Model model, Outskirts outskirts, int k) {
        return outskirts.centreSize() + Math.min(k, model.size() - outskirts.centreSize());
    }

    @Override
    public boolean tighten() {
        int[] names = names();
        if (names.length <= domain.picksLeft()) {
            return true;
        }
        base = domain.value();
        double aim = (domain.cutoffValue() - base) / unit;
        double bound = solver.bound(
                signProblem(names),
                names,
                name -> name < centre.length && domain.isChosen(centre[name]),
                domain.depth(),
                aim);
        if (!domain.limit(whole(bound))) {
            return false;
        }
        round(names);
        if (bound < Double.POSITIVE_INFINITY && !fix(names)) {
            return false;
        }
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < centreCount; i++) {
            if (solver.doubt(i) > most && domain.isCandidate(centre[names[i]])) {
                most = solver.doubt(i);
                domain.suggest(centre[names[i]]);
            }
        }
        return true;
    }

    private int[] names() {
        int[] names = new int[centre.length + domain.picksLeft()];
        centreCount = 0;
        for (int place = 0; place < centre.length; place++) {
            if (domain.isCandidate(centre[place])) {
                numbers[centre[place]] = centreCount;
                names[centreCount++] = place;
            }
        }
        int standIns = Math.min(domain.picksLeft(), domain.count() - centreCount);
        for (int i = 0; i < standIns; i++) {
            names[centreCount + i] = centre.length + i;
        }
        return Arrays.copyOf(names, centreCount + standIns);
    }

    private SignProblem signProblem(int[] names) {
        SignProblem signs = new SignProblem(names.length, domain.picksLeft());
        for (int i = 0; i < centreCount; i++) {
            int node = centre[names[i]];
            signs.addNode(i, domain.gain(node) / unit);
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                int other = model.neighbour(slot);
                if (other < node && outskirts.inCentre(other) && domain.isCandidate(other)) {
                    signs.addPair(i, numbers[other], model.pair(slot) / unit);
                }
            }
            domain.meter.charge(4L * model.degree(node));
        }
        long[] standIns = outskirts.standIns(domain, names.length - centreCount);
        for (int i = centreCount; i < names.length; i++) {
            signs.addNode(i, standIns[i - centreCount] / unit);
        }
        return signs;
    }

    /** Offers the picks that the relaxation favours. */
    private void round(int[] names) {
        long[] favour = new long[centreCount];
        Arrays.setAll(favour, i -> (long) (1e6 * solver.sign(i)));
        domain.push();
        for (int i : Ranking.best(IntStream.range(0, centreCount).toArray(), centreCount, favour, domain.picksLeft())) {
            domain.take(centre[names[i]]);
        }
        if (domain.picksLeft() == 0) {
            domain.offer();
        }
        domain.pop();
    }

    private long whole(double bound) {
        return base + (long) Math.max(-0x1p61, Math.min(0x1p61, Math.ceil(bound * unit)));
    }

    /** Settles the candidates for which one of the two choices falls short of the cutoff. */
    private boolean fix(int[] names) {
        long need = domain.cutoffValue();
        // Any set that reaches into the outskirts uses the first stand-in.
        if (centreCount < names.length
                && whole(solver.boundsIfFixed(centreCount).picked()) < need) {
            for (int i = domain.count() - 1; i >= 0; i--) {
                if (!outskirts.inCentre(domain.candidate(i))) {
                    domain.drop(domain.candidate(i));
                }
            }
        }
        for (int i = 0; i < centreCount; i++) {
            SignSolver.Alternatives bounds = solver.boundsIfFixed(i);
            boolean mayPick = whole(bounds.picked()) >= need && domain.picksLeft() > 0;
            boolean mayLeave = whole(bounds.left()) >= need;
            if (!mayPick && !mayLeave) {
                return false;
            } else if (!mayPick) {
                domain.drop(centre[names[i]]);
            } else if (!mayLeave) {
                domain.take(centre[names[i]]);
            }
        }
        return true;
    }
}
