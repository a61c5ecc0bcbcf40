package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;

/**
 * What one search looks for: a set that beats the incumbent and reaches the floor.
 *
 * @param floor a multiple of the step, or {@link Incumbent#NONE}
 */
public record Cutoff(Incumbent incumbent, long floor, SizeBounds sizeBounds) {
    public int size() {
        return incumbent.size();
    }

    /** The least value worth finding. It only rises. */
    public long value() {
        return Math.max(floor, incumbent.value() + sizeBounds.step());
    }

    /**
     * The least that each member adds to the rest of a set worth finding: the rest is worth at most opt(k - 1). It only
     * rises.
     */
    public long memberMinimum() {
        return value() - sizeBounds.of(size() - 1);
    }

    /** New trackers for the constraints that such a set must meet. */
    public Trackers trackers(Model model, Memory memory, Meter meter) {
        return new Trackers(incumbent.constraintsOn(model), size(), memory, meter);
    }
}
