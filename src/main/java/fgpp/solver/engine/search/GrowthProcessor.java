package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.FrontierBound;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.FixedSplit;
import fgpp.solver.engine.domain.Frontier;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The search for large models: it grows one connected piece after another, and the work at a node depends only on the
 * pieces' surroundings. Once the picks are confined to those, it hands the branch to a {@link ScanProcessor}.
 */
public final class GrowthProcessor extends NodeProcessor {
    private final Cutoff cutoff;
    private final Model model;
    private final Frontier frontier;
    private final FrontierBound bound;
    private final TwoHops twoHops;
    private final Supplier<ScanProcessor> scans;
    /** Made at the first hand-over, which many searches never reach. */
    private @Nullable ScanProcessor madeScan;
    /** How many marks the scan holds; 0 while the frontier is in charge. */
    private int scanDepth;

    public GrowthProcessor(
            Model model,
            Cutoff cutoff,
            Twins twins,
            FixedSplit split,
            Supplier<ScanProcessor> scans,
            Memory memory,
            Meter meter) {
        super(twins);
        this.model = model;
        this.cutoff = cutoff;
        this.scans = scans;
        frontier = new Frontier(model, cutoff, split, memory, meter);
        bound = new FrontierBound(frontier, memory);
        twoHops = new TwoHops(frontier, memory);
    }

    /** Whether this search is valid for the model. */
    public static boolean suits(Model model) {
        return model.lightestPair() >= 0 && model.anchorCount() == 0;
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
        if (!bound.tighten()) {
            return CLOSED;
        }
        if (twoHops.canConfine(bound.mostFarPicks())) {
            twoHops.confine(bound.mostFarPicks(), scan().domain);
            scanDepth = 1;
            return scan().examine();
        }
        boolean opening = frontier.picksLeft() == cutoff.size();
        return opening && Branching.fromTheRim(model, cutoff) ? frontier.outermost() : bound.mostPromising();
    }

    private ScanProcessor scan() {
        if (madeScan == null) {
            madeScan = scans.get();
        }
        return madeScan;
    }

    @Override
    public long bound() {
        return scanDepth > 0 ? scan().bound() : bound.bound();
    }

    @Override
    void push() {
        if (scanDepth > 0) {
            scanDepth++;
            scan().push();
        } else {
            frontier.push();
        }
    }

    @Override
    void pop() {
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
    boolean isCandidate(int node) {
        return scanDepth > 0 ? scan().isCandidate(node) : frontier.isCandidate(node);
    }

    @Override
    boolean isChosen(int node) {
        return scanDepth > 0 ? scan().isChosen(node) : frontier.isChosen(node);
    }

    @Override
    int picksLeft() {
        return scanDepth > 0 ? scan().picksLeft() : frontier.picksLeft();
    }

    @Override
    void take(int node) {
        if (scanDepth > 0) {
            scan().take(node);
        } else {
            frontier.take(node);
        }
    }

    @Override
    void drop(int node) {
        if (scanDepth > 0) {
            scan().drop(node);
        } else {
            frontier.drop(node);
        }
    }
}
