package fgpp.solver.auto.search;

import fgpp.solver.auto.bounds.FixedSplit;
import fgpp.solver.auto.bounds.Frontier;
import fgpp.solver.auto.bounds.FrontierBound;
import fgpp.solver.auto.bounds.TwoHops;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Twins;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The search for large kernels: it grows one connected piece after another, and the work at a node depends only on the
 * pieces' surroundings. Once the picks are confined to those, it hands the branch to a {@link ScanSpace}.
 */
public final class GrowthSpace extends Space {
    private final Goal goal;
    private final Kernel kernel;
    private final Frontier frontier;
    private final FrontierBound bound;
    private final TwoHops twoHops;
    private final Supplier<ScanSpace> scans;
    /** Made at the first hand-over, which many searches never reach. */
    private @Nullable ScanSpace madeScan;
    /** How many marks the scan holds; 0 while the frontier is in charge. */
    private int scanDepth;

    public GrowthSpace(
            Kernel kernel,
            Goal goal,
            Twins twins,
            FixedSplit split,
            Supplier<ScanSpace> scans,
            Memory memory,
            Meter meter) {
        super(twins);
        this.kernel = kernel;
        this.goal = goal;
        this.scans = scans;
        frontier = new Frontier(kernel, goal, split, memory, meter);
        bound = new FrontierBound(frontier, memory);
        twoHops = new TwoHops(frontier, memory);
    }

    /** Whether this search is valid for the kernel. */
    public static boolean suits(Kernel kernel) {
        return kernel.lightestPair() >= 0 && kernel.anchorCount() == 0;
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
            twoHops.confine(bound.mostFarPicks(), scan().problem);
            scanDepth = 1;
            return scan().examine();
        }
        boolean opening = frontier.picksLeft() == goal.size();
        return opening && Branching.fromTheRim(kernel, goal) ? frontier.outermost() : bound.mostPromising();
    }

    private ScanSpace scan() {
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
