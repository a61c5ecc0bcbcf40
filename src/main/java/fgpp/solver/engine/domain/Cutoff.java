package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;

/**
 * What one search looks for: a set that beats the incumbent and reaches the floor. Such a set is <em>worth
 * finding</em>.
 *
 * @param floor a multiple of {@link SizeBounds#granularity}, or {@link Incumbent#NONE}
 */
public record Cutoff(Incumbent incumbent, long floor, SizeBounds sizeBounds) {
    public int size() {
        return incumbent.size();
    }

    /** The least value worth finding. It only rises. */
    public long value() {
        return Math.max(floor, incumbent.value() + sizeBounds.granularity());
    }

    /**
     * The <em>member minimum</em>: the cutoff less opt(k - 1). A set worth finding reaches the cutoff, and without any
     * one member it is worth at most opt(k - 1), so each member adds at least the difference. It only rises.
     */
    public long memberMinimum() {
        return value() - sizeBounds.of(size() - 1);
    }

    /** New trackers for the constraints that such a set must meet. */
    public Trackers trackers(Model model, Memory memory, Meter meter) {
        return new Trackers(incumbent.constraintsOn(model), size(), memory, meter);
    }
}
