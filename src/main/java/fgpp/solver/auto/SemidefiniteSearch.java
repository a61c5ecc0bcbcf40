package fgpp.solver.auto;

import fgpp.solver.auto.bounds.Outskirts;
import fgpp.solver.auto.bounds.SemidefiniteBound;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.search.Tree;
import fgpp.solver.auto.semidefinite.SignSolver;
import fgpp.solver.auto.work.Activity;
import fgpp.solver.auto.work.Solo;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A second search at size k, with the {@link SemidefiniteBound} at every node. It begins once the call has done about as
 * much work as the first bound will take, and gets most of the work if that bound is close.
 */
final class SemidefiniteSearch implements Activity {
    /** The work of a first bound, per pair of nodes. */
    private static final long WORK_PER_PAIR = 300;
    /** The outskirts add at most this share of what the incumbent's weakest member adds. */
    private static final double OUTSKIRTS_SHARE = 0.8;
    /** A set of stand-ins alone must miss the need by this share. */
    private static final double STAND_IN_MARGIN = 0.05;
    /** A gap of more than this many heaviest pair terms is seldom closed. */
    private static final int PROMISING_GAP = 15;

    private final Kernel root;
    private final Attempt main;
    private final Goal goal;
    private final Context context;
    private final LongSupplier workSoFar;
    private final Activity planning = new Solo((meter, work) -> plan(meter));
    private volatile @Nullable Tree tree;
    private volatile double weight = 1;
    private long nextPlan;

    SemidefiniteSearch(Kernel root, Attempt main, Goal goal, Context context, LongSupplier workSoFar) {
        this.root = root;
        this.main = main;
        this.goal = goal;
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
        weight = bound - goal.need() <= PROMISING_GAP * heaviest ? 4 : 0.5;
        return worked;
    }

    private boolean plan(Meter meter) {
        long work = workSoFar.getAsLong();
        if (tree != null || work < nextPlan) {
            return false;
        }
        nextPlan = 2 * work;
        Ground ground = main.ground();
        Kernel kernel = ground.kernel;
        Memory memory = context.memory().part();
        Outskirts outskirts = outskirts(kernel, memory, meter);
        long size = SemidefiniteBound.size(kernel, outskirts, goal.size());
        boolean alone = context.tactics().size() == 1;
        if (size > SignSolver.MOST_NODES || (work < WORK_PER_PAIR * size * size && !alone)) {
            memory.close();
            return true;
        }
        ground.retain();
        SignSolver.Opening opening = new SignSolver.Opening();
        tree = new Tree(
                context.threadsFor(kernel),
                main.bound(),
                own -> ground.scanSpace(goal, memory, own).withSemidefiniteBound(outskirts, opening));
        return true;
    }

    /** Has outskirts only where they outnumber their stand-ins. */
    private Outskirts outskirts(Kernel kernel, Memory memory, Meter meter) {
        int[] best = goal.incumbent().nodes();
        if (best != null) {
            long weakest = weakestMember(best, meter);
            long limit = weakest - Math.max(goal.ceilings().step(), (long) ((1 - OUTSKIRTS_SHARE) * Math.abs(weakest)));
            Outskirts outskirts = new Outskirts(kernel, harmless(limit, kernel), memory, meter);
            if (kernel.size() - outskirts.centreSize() > goal.size()) {
                return outskirts;
            }
        }
        return new Outskirts(kernel, Long.MIN_VALUE, memory, meter);
    }

    /** Lowers a limit until a set of stand-ins alone falls well short of the need. */
    private long harmless(long limit, Kernel kernel) {
        double room = goal.need() - STAND_IN_MARGIN * Math.abs(goal.need());
        for (int partners = 0; partners < goal.size(); partners++) {
            double even = room / (goal.size() - partners);
            double most = kernel.largestNodeTerm() + (double) kernel.mostFrom(partners);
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
