package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.bounds.Outskirts;
import fgpp.solver.engine.bounds.SemidefiniteBound;
import fgpp.solver.engine.bounds.sdp.SignSolver;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.search.Tree;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A second search at size k, with the {@link SemidefiniteBound} at every node. It begins once the call has done about as
 * much work as the first bound will take, and gets most of the work if that bound is close.
 */
final class SemidefiniteSearch implements Worker {
    /** The work of a first bound, per pair of nodes. */
    private static final long WORK_PER_PAIR = 300;
    /** The outskirts add at most this share of what the incumbent's weakest member adds. */
    private static final double OUTSKIRTS_SHARE = 0.8;
    /** A set of stand-ins alone must miss the cutoff by this share. */
    private static final double STAND_IN_MARGIN = 0.05;
    /** A gap of more than this many heaviest pair terms is seldom closed. */
    private static final int PROMISING_GAP = 15;

    private final Model root;
    private final BranchAndBound main;
    private final Cutoff cutoff;
    private final Context context;
    private final LongSupplier workSoFar;
    private final Worker planning = new Solo((meter, work) -> plan(meter));
    private volatile @Nullable Tree tree;
    private volatile double weight = 1;
    private long nextPlan;

    SemidefiniteSearch(Model root, BranchAndBound main, Cutoff cutoff, Context context, LongSupplier workSoFar) {
        this.root = root;
        this.main = main;
        this.cutoff = cutoff;
        this.context = context;
        this.workSoFar = workSoFar;
    }

    double weight() {
        return weight;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        Tree search = tree;
        if (search == null) {
            return planning.advance(meter, work);
        }
        boolean worked = search.advance(meter, work);
        long bound = search.bound();
        main.publish(bound);
        double heaviest = Math.max(root.heaviestPair(), -root.lightestPair());
        weight = bound - cutoff.value() <= PROMISING_GAP * heaviest ? 4 : 0.5;
        return worked;
    }

    private boolean plan(Meter meter) {
        long work = workSoFar.getAsLong();
        if (tree != null || work < nextPlan) {
            return false;
        }
        nextPlan = 2 * work;
        ReducedModel reduced = main.reduced();
        Model model = reduced.model;
        Memory memory = context.memory().part();
        Outskirts outskirts = outskirts(model, memory, meter);
        long size = SemidefiniteBound.size(model, outskirts, cutoff.size());
        boolean alone = context.tactics().size() == 1;
        if (size > SignSolver.MOST_NODES || (work < WORK_PER_PAIR * size * size && !alone)) {
            memory.close();
            return true;
        }
        reduced.retain();
        SignSolver.Opening opening = new SignSolver.Opening();
        tree = new Tree(
                context.threadsFor(model),
                main.bound(),
                own -> reduced.scanSpace(cutoff, memory, own).withSemidefiniteBound(outskirts, opening));
        return true;
    }

    /** Has outskirts only where they outnumber their stand-ins. */
    private Outskirts outskirts(Model model, Memory memory, Meter meter) {
        int[] best = cutoff.incumbent().nodes();
        if (best != null) {
            long weakest = weakestMember(best, meter);
            long limit =
                    weakest - Math.max(cutoff.sizeBounds().step(), (long) ((1 - OUTSKIRTS_SHARE) * Math.abs(weakest)));
            Outskirts outskirts = new Outskirts(model, harmless(limit, model), memory, meter);
            if (model.size() - outskirts.centreSize() > cutoff.size()) {
                return outskirts;
            }
        }
        return new Outskirts(model, Long.MIN_VALUE, memory, meter);
    }

    /** Lowers a limit until a set of stand-ins alone falls well short of the cutoff. */
    private long harmless(long limit, Model model) {
        double room = cutoff.value() - STAND_IN_MARGIN * Math.abs(cutoff.value());
        for (int partners = 0; partners < cutoff.size(); partners++) {
            double even = room / (cutoff.size() - partners);
            double most = model.largestNodeTerm() + (double) model.mostFrom(partners);
            if (even < most) {
                return Math.min(limit, (long) even);
            }
            room -= most;
        }
        return limit;
    }

    private long weakestMember(int[] set, Meter meter) {
        IntSet members = new IntOpenHashSet(set);
        long weakest = Long.MAX_VALUE;
        for (int node : set) {
            long adds = root.nodeTerm(node);
            for (int slot = root.start(node); slot < root.end(node); slot++) {
                adds += members.contains(root.neighbour(slot)) ? root.pair(slot) : 0;
            }
            weakest = Math.min(weakest, adds);
            meter.charge(4L * root.degree(node) + 4);
        }
        return weakest;
    }
}
