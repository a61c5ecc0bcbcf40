package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.heuristics.Tabu;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Parts;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The semidefinite relaxation with triangle inequalities; {@code sdp.Certificate} gives the
 * argument. It is by far the tightest bound for large k, and costs milliseconds where the others cost microseconds.
 *
 * <p>It sees the candidates in the centre, and stand-ins for those in the {@link Periphery}. The solver knows a node of
 * the centre by its place there, and the stand-ins by the numbers after those.
 */
public final class SemidefiniteBound implements Bound {
    /** Down to this depth every node gets a proved bound, since the bound that the call reports comes from there. */
    private static final int PROVED_DEPTH = 2;
    /** Further down and far from the cutoff, a proof is worth its time only if it fixes this share of the candidates. */
    private static final double WORTHWHILE_FIXING = 0.1;
    /** After one that did not, this many nodes go without. */
    private static final int MOST_UNPROVED = 15;

    /** How often one search node is solved again because a rounding has lowered the clamp. */
    private static final int MOST_REPEATS = 3;

    /** Random roundings get one unit of work for this many of the relaxation. */
    private static final int WORK_PER_ROUNDING = 25;

    private final SplittableRandom random = new SplittableRandom(0);
    private final boolean polishes;
    private final Domain domain;
    private final Model model;
    private final Periphery periphery;

    private final int[] centre;
    /** Terms are divided by this, so that they are about 1. */
    private final double unit;

    private final SignRows rows;
    private final SignSolver solver;
    /** For a candidate in the centre, its number in the present sign problem. */
    private final int[] numbers;

    private int centreCount;
    /** The value of the chosen set when the present sign problem was made. */
    private long base;

    private long roundingCredit;
    private Conditioning conditioning;
    private int unproved;

    public SemidefiniteBound(
            Domain domain, Periphery periphery, Conditioning conditioning, SignSolver.Opening opening) {
        this.conditioning = conditioning;
        this.domain = domain;
        this.periphery = periphery;
        model = domain.model;
        centre = periphery.centre;
        unit = conditioning.unit();
        polishes = domain.constraints().isEmpty() && domain.context.tuning().uses(Parts.HEURISTICS);
        rows = new SignRows(domain, periphery);
        solver = new SignSolver(
                size(model, periphery, domain.cutoff.size()), rows.count(), opening, domain.memory, domain.meter);
        numbers = domain.memory.ints(model.size());
    }

    /** The most nodes that the solver will see. */
    public static int size(Model model, Periphery periphery, int k) {
        return periphery.centreSize() + Math.min(k, model.size() - periphery.centreSize());
    }

    @Override
    public boolean tighten() {
        int[] names = names();
        if (names.length <= domain.picksLeft()) {
            return true;
        }
        for (int repeats = 0; ; repeats++) {
            long clamp = conditioning.clamp();
            if (!solve(names)) {
                return false;
            }
            if (conditioning.clamp() == clamp || repeats == MOST_REPEATS) {
                break;
            }
        }
        if (solver.certified() < Double.POSITIVE_INFINITY) {
            // A proof that fell short of closing the node is paid for already, and is often close enough to fix
            // candidates.
            if (!domain.limit(whole(solver.certified())) || !fix(names)) {
                return false;
            }
        } else if (domain.depth() <= PROVED_DEPTH || solver.cameNear() || --unproved < 0) {
            int before = domain.count();
            if (!domain.limit(whole(solver.bound())) || !fix(names)) {
                return false;
            }
            unproved = before - domain.count() >= WORTHWHILE_FIXING * names.length ? 0 : MOST_UNPROVED;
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

    /** Poses this search node, tries to close it and offers its rounding. Tells whether it is still open. */
    private boolean solve(int[] names) {
        long start = domain.meter.work();
        pose(names);
        double aim = (domain.cutoffValue() - base) / unit;
        double known = holdsIncumbent() ? (domain.cutoff.incumbent().value() - base) / unit : Double.NEGATIVE_INFINITY;
        double bound = solver.boundBelow(
                aim, known, names, name -> name < centre.length && domain.isChosen(centre[name]), domain.depth());
        if (!domain.limit(whole(bound))) {
            return false;
        }
        offer(solver.rounding(centreCount, null), names);
        roundingCredit += (domain.meter.work() - start) / WORK_PER_ROUNDING;
        while (roundingCredit > 0
                && polishes
                && centreCount >= domain.picksLeft()
                && domain.context.runs(Parts.HYPERPLANES)) {
            polish(solver.rounding(centreCount, random), names);
        }
        return true;
    }

    /** The vectors know which clusters belong on one side, which a search by swaps alone seldom finds out. */
    private void polish(int[] picks, int[] names) {
        long start = domain.meter.work();
        int[] set = new int[domain.cutoff.size()];
        Arrays.setAll(set, i -> i < picks.length ? centre[names[picks[i]]] : domain.chosen(i - picks.length));
        Tabu.polish(model, domain.cutoff, set, random, domain.memory, domain.meter);
        roundingCredit -= domain.meter.work() - start;
    }

    /** Whether the incumbent is one of this search node's sets. The answer only guides the solver's effort. */
    private boolean holdsIncumbent() {
        int[] best = domain.cutoff.incumbent().nodes();
        int open = 0;
        for (int i = 0; best != null && i < best.length; i++) {
            int node = model.fromRoot(best[i]);
            if (node >= 0 && domain.isCandidate(node)) {
                open++;
            } else if (node < 0 || !domain.isChosen(node)) {
                return false;
            }
        }
        return open == domain.picksLeft();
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

    /** The r-th largest gain comes off every gain. That changes all sets alike, and keeps the margin for rounding small. */
    private void pose(int[] names) {
        SignProblem signs = solver.pose(names.length, domain.picksLeft());
        long picks = domain.picksLeft();
        for (int i = 0; i < domain.count(); i++) {
            domain.loads()[domain.candidate(i)] = domain.gain(domain.candidate(i));
        }
        domain.largestLoads();
        long price = Math.abs((double) domain.leastPicked()) * picks < Model.RANGE ? domain.leastPicked() : 0;
        base = domain.value() + picks * price + picks * (picks - 1) / 2 * conditioning.offset();
        double[] terms = new double[names.length];
        for (int i = 0; i < centreCount; i++) {
            int node = centre[names[i]];
            signs.addNode(i, (domain.gain(node) - price) / unit);
            Arrays.fill(terms, 0, i, conditioning.read(0));
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                int other = model.neighbour(slot);
                if (other < node && periphery.inCentre(other) && domain.isCandidate(other)) {
                    terms[numbers[other]] = conditioning.read(model.pair(slot));
                }
            }
            signs.addPairs(i, terms);
            domain.meter.charge(2L * model.degree(node) + i);
        }
        rows.pose(signs.inequalities, numbers, centreCount, names.length);
        Arrays.fill(terms, -conditioning.offset() / unit);
        long[] standIns = periphery.standIns(domain, names.length - centreCount);
        for (int i = centreCount; i < names.length; i++) {
            signs.addNode(i, (standIns[i - centreCount] - price) / unit);
            signs.addPairs(i, terms);
        }
    }

    /** A set that only the clamp lifts to the cutoff would keep the bound from ever closing, so it lowers the clamp. */
    private void offer(int[] picks, int[] names) {
        if (picks.length == domain.picksLeft()) {
            int[] nodes = Arrays.stream(picks).map(i -> centre[names[i]]).toArray();
            domain.push();
            Arrays.stream(nodes).forEach(domain::take);
            domain.offer();
            long shortfall = domain.cutoff.value() - domain.value();
            domain.pop();
            if (shortfall > 0) {
                conditioning = conditioning.notLifting(model, nodes, shortfall, domain.meter);
            }
        }
    }

    /** The bound in the model's terms, which are whole numbers. What is too large or not a number limits nothing. */
    private long whole(double bound) {
        double scaled = bound * unit;
        return scaled < 0x1p62 ? base + (long) Math.max(-0x1p62, Math.floor(scaled)) : Long.MAX_VALUE;
    }

    /** Settles the candidates for which one of the two choices falls short of the cutoff. */
    private boolean fix(int[] names) {
        long need = domain.cutoffValue();
        // Any set that reaches into the periphery uses the first stand-in.
        if (centreCount < names.length
                && whole(solver.boundsIfFixed(centreCount).picked()) < need) {
            for (int i = domain.count() - 1; i >= 0; i--) {
                if (!periphery.inCentre(domain.candidate(i))) {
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
