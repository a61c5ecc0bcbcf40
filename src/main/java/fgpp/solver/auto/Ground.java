package fgpp.solver.auto;

import fgpp.solver.auto.bounds.FixedSplit;
import fgpp.solver.auto.bounds.HeavyEdges;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Twins;
import fgpp.solver.auto.search.GrowthSpace;
import fgpp.solver.auto.search.ScanSpace;
import fgpp.solver.auto.work.Lazy;
import java.util.concurrent.atomic.AtomicInteger;

/** A kernel with what searches work out about it whatever their goal. Each part is made when first needed. */
final class Ground {
    /** Beyond this extent, a second copy of the edges for each search would take hundreds of megabytes. */
    private static final long HUGE = 4_000_000;

    final Kernel kernel;

    private final Memory memory;
    private final AtomicInteger users = new AtomicInteger(1);
    private final Lazy<Twins> twins;
    private final HeavyEdges heavy;
    private final Lazy<FixedSplit> halves;
    private final Lazy<FixedSplit> balanced;
    private volatile boolean narrowed;

    /** Serves goals up to the size of {@code largest}. The memory is closed when the maker and all users have let go. */
    Ground(Kernel kernel, Goal largest, Memory memory) {
        this.kernel = kernel;
        this.memory = memory;
        twins = new Lazy<>(meter -> new Twins(kernel, memory, meter));
        heavy = new HeavyEdges(kernel, memory);
        halves = new Lazy<>(meter -> new FixedSplit(kernel, largest, false, memory, meter));
        balanced = new Lazy<>(meter -> new FixedSplit(kernel, largest, true, memory, meter));
    }

    void retain() {
        users.incrementAndGet();
    }

    void release() {
        if (users.decrementAndGet() == 0) {
            memory.close();
        }
    }

    /** Whether the costly rules have had a turn at this kernel's root, so that costly searches are in proportion. */
    boolean narrowed() {
        return narrowed;
    }

    /** Whether to leave out the searches that are costly in memory and seldom finish at this size. */
    boolean huge() {
        return kernel.extent() > HUGE;
    }

    void markNarrowed() {
        narrowed = true;
    }

    ScanSpace scanSpace(Goal goal, Memory owner, Meter meter) {
        return new ScanSpace(kernel, goal, twins.get(meter), heavy, owner, meter);
    }

    GrowthSpace growthSpace(Goal goal, Memory owner, Meter meter) {
        FixedSplit split = (narrowed && !huge() ? balanced : halves).get(meter);
        return new GrowthSpace(
                kernel, goal, twins.get(meter), split, () -> scanSpace(goal, owner, meter), owner, meter);
    }
}
