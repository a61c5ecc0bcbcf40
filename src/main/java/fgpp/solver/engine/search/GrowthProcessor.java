package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.FrontierBound;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Frontier;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The search for large sparse models. It grows the set one connected piece after another, and the work at a search node
 * depends only on the neighbours of the chosen set. Once {@link TwoHops} shows that all picks lie within two edges of
 * that set, it hands the branch to a {@link ScanProcessor}.
 */
public final class GrowthProcessor extends NodeProcessor {
    public static final String NAME = "growth";

    private final ReducedModel reduced;
    private final Cutoff cutoff;
    private final Memory memory;
    private final Meter meter;
    private final Frontier frontier;
    private final FrontierBound bound;
    private final TwoHops twoHops;
    private final Statistics.Tally tally;

    /** Made at the first hand-over, which many searches never reach. */
    private @Nullable ScanProcessor madeScan;

    /** How many pushes the scan's domain holds; 0 while the frontier is in charge. */
    private int scanDepth;

    /** {@code balanced} asks for the better split of the pair terms, which takes many passes to make. */
    public GrowthProcessor(ReducedModel reduced, Cutoff cutoff, boolean balanced, Memory memory, Meter meter) {
        super(reduced.twins(meter));
        this.reduced = reduced;
        this.cutoff = cutoff;
        this.memory = memory;
        this.meter = meter;
        frontier = new Frontier(reduced.model, cutoff, reduced.split(balanced, meter), memory, meter);
        bound = new FrontierBound(frontier, memory);
        twoHops = new TwoHops(frontier, memory);
        tally = reduced.context.statistics().bound(FrontierBound.NAME);
    }

    /** Whether this search is valid for the model, and of use under its constraints. */
    public static boolean suits(Model model, Cutoff cutoff) {
        return model.lightestPair() >= 0
                && (model.edgeCount() > 0 || !cutoff.incumbent().constrained())
                && cutoff.incumbent().constraintsOn(model).stream().allMatch(Constraint::suitsGrowth);
    }

    @Override
    public int examine() {
        if (scanDepth > 0) {
            return scan().examine();
        }
        if (frontier.picksLeft() == 0) {
            frontier.offer();
            return CLOSED;
        }
        while (tighten()) {
            if (scanDepth > 0) {
                return scan().examine();
            }
            boolean opening = frontier.picksLeft() == cutoff.size();
            int node = opening && Branching.fromTheRim(reduced.model, cutoff)
                    ? frontier.outermost()
                    : bound.mostPromising();
            if (frontier.trackers.admits(node)) {
                return node;
            }
            frontier.drop(node);
        }
        return CLOSED;
    }

    /** Applies the bound, and hands over to the scan if that confines the picks. */
    private boolean tighten() {
        Audit audit = reduced.context.audit();
        boolean watched = audit.watches(frontier);
        long start = meter.work();
        int decided = frontier.decided();
        boolean open = bound.tighten();
        tally.add(meter.work() - start, !open, open ? frontier.decided() - decided : 0);
        if (open && twoHops.canConfine(bound.mostFarPicks())) {
            twoHops.confine(bound.mostFarPicks(), scan().domain);
            scanDepth = 1;
        }
        if (watched) {
            audit.check(
                    FrontierBound.NAME, cutoff, !open ? null : scanDepth > 0 ? scan().domain : frontier, bound.bound());
        }
        return open;
    }

    private ScanProcessor scan() {
        if (madeScan == null) {
            madeScan = new ScanProcessor(reduced, cutoff, memory, meter);
        }
        return madeScan;
    }

    @Override
    public long bound() {
        return scanDepth > 0 ? scan().bound() : bound.bound();
    }

    @Override
    protected void push() {
        if (scanDepth > 0) {
            scanDepth++;
            scan().push();
        } else {
            frontier.push();
        }
    }

    @Override
    protected void pop() {
        if (scanDepth > 0) {
            scanDepth--;
            scan().pop();
        }
        // The scan's first mark belongs to the same decision as the frontier's last.
        if (scanDepth == 0) {
            frontier.pop();
        }
    }

    @Override
    protected boolean isCandidate(int node) {
        return scanDepth > 0 ? scan().isCandidate(node) : frontier.isCandidate(node);
    }

    @Override
    protected boolean isChosen(int node) {
        return scanDepth > 0 ? scan().isChosen(node) : frontier.isChosen(node);
    }

    @Override
    protected int picksLeft() {
        return scanDepth > 0 ? scan().picksLeft() : frontier.picksLeft();
    }

    @Override
    protected void take(int node) {
        if (scanDepth > 0) {
            scan().take(node);
        } else {
            frontier.take(node);
        }
    }

    @Override
    protected void drop(int node) {
        if (scanDepth > 0) {
            scan().drop(node);
        } else {
            frontier.drop(node);
        }
    }
}
