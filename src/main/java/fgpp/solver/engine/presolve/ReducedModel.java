package fgpp.solver.engine.presolve;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.FixedSplit;
import fgpp.solver.engine.domain.HeavyEdges;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.search.GrowthProcessor;
import fgpp.solver.engine.search.ScanProcessor;
import fgpp.solver.engine.work.Lazy;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.concurrent.atomic.AtomicInteger;

/** A model with what searches work out about it whatever their cutoff. Each part is made when first needed. */
public final class ReducedModel {
    /** Beyond this extent, a second copy of the edges for each search would take hundreds of megabytes. */
    private static final long HUGE = 4_000_000;

    public final Model model;

    private final Memory memory;
    private final AtomicInteger users = new AtomicInteger(1);
    private final Lazy<Twins> twins;
    private final HeavyEdges heavy;
    private final Lazy<FixedSplit> halves;
    private final Lazy<FixedSplit> balanced;
    private volatile boolean narrowed;

    /** Serves cutoffs up to the size of {@code largest}. The memory is closed when the maker and all users have let go. */
    public ReducedModel(Model model, Cutoff largest, Memory memory) {
        this.model = model;
        this.memory = memory;
        twins = new Lazy<>(meter -> new Twins(model, memory, meter));
        heavy = new HeavyEdges(model, memory);
        halves = new Lazy<>(meter -> new FixedSplit(model, largest, false, memory, meter));
        balanced = new Lazy<>(meter -> new FixedSplit(model, largest, true, memory, meter));
    }

    public void retain() {
        users.incrementAndGet();
    }

    public void release() {
        if (users.decrementAndGet() == 0) {
            memory.close();
        }
    }

    /** Whether the costly rules have had a turn at this model's root, so that costly searches are in proportion. */
    public boolean narrowed() {
        return narrowed;
    }

    /** Whether to leave out the searches that are costly in memory and seldom finish at this size. */
    public boolean huge() {
        return model.extent() > HUGE;
    }

    public void markNarrowed() {
        narrowed = true;
    }

    public ScanProcessor scanSpace(Cutoff cutoff, Memory owner, Meter meter) {
        return new ScanProcessor(model, cutoff, twins.get(meter), heavy, owner, meter);
    }

    public GrowthProcessor growthSpace(Cutoff cutoff, Memory owner, Meter meter) {
        FixedSplit split = (narrowed && !huge() ? balanced : halves).get(meter);
        return new GrowthProcessor(
                model, cutoff, twins.get(meter), split, () -> scanSpace(cutoff, owner, meter), owner, meter);
    }
}
