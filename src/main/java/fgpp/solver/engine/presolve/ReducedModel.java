package fgpp.solver.engine.presolve;

import fgpp.solver.engine.bounds.BalancingBound;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.FixedSplit;
import fgpp.solver.engine.domain.HeavyEdges;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Lazy;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Parts;
import java.util.concurrent.atomic.AtomicInteger;

/** A model with what searches work out about it whatever their cutoff. Each part is made when first needed. */
public final class ReducedModel {
    public final Model model;
    public final Context context;
    public final HeavyEdges heavy;

    private final Memory memory;
    private final AtomicInteger users = new AtomicInteger(1);
    private final Lazy<Twins> twins;
    private final Lazy<int[]> triangles;
    private final Lazy<FixedSplit> halves;
    private final Lazy<FixedSplit> balanced;
    private volatile boolean investedIn;

    /**
     * A model for searches up to the size of {@code largest}. Its memory is closed once the maker and every user that
     * called {@link #retain} have called {@link #release}.
     */
    public ReducedModel(Model model, Cutoff largest, Context context, Memory memory) {
        this.model = model;
        this.context = context;
        this.memory = memory;
        twins = new Lazy<>(
                meter -> context.runs(Parts.TWINS) ? PairTwins.of(model, memory, meter) : new Twins(model, memory));
        triangles = new Lazy<>(meter -> TriangleReduction.count(model, memory, meter));
        heavy = new HeavyEdges(model, memory);
        halves = new Lazy<>(meter -> new FixedSplit(model, largest.size(), new long[0], memory, meter));
        balanced = new Lazy<>(meter -> new FixedSplit(model, largest.size(), balance(largest, meter), memory, meter));
    }

    private long[] balance(Cutoff largest, Meter meter) {
        try (Memory scratch = memory.part()) {
            return new BalancingBound(new Domain(model, largest, heavy, context, scratch, meter)).sharesBySlot(memory);
        }
    }

    public void retain() {
        users.incrementAndGet();
    }

    public void release() {
        if (users.decrementAndGet() == 0) {
            memory.close();
        }
    }

    /**
     * Whether searches have spent so much on this model that a costly set-up is in proportion, for them and for any later
     * one. It says nothing of which nodes a search may drop.
     */
    public boolean investedIn() {
        return investedIn;
    }

    public void invest() {
        investedIn = true;
    }

    /** See {@link TriangleReduction#count}. */
    public int[] triangles(Meter meter) {
        return triangles.get(meter);
    }

    public Twins twins(Meter meter) {
        return twins.get(meter);
    }

    /**
     * A split of the pair terms, none of which may be negative: in halves, or else balanced, which takes many passes.
     */
    public FixedSplit split(boolean wellBalanced, Meter meter) {
        return (wellBalanced ? balanced : halves).get(meter);
    }
}
