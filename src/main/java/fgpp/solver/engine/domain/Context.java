package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;

/** What every part of one engine shares. */
public record Context(int threads, Tuning tuning, Statistics statistics, Audit audit) {
    /** One thread with the default policy, no statistics and no audit. */
    public static final Context PLAIN = new Context(1, Tuning.DEFAULT, Statistics.NONE, Audit.NONE);

    /** Asked when a part is about to run: whether the tuning lets it. Each yes is counted under the part's name. */
    public boolean runs(String part) {
        boolean used = tuning.uses(part);
        if (used) {
            statistics.count(part);
        }
        return used;
    }

    /** The threads that one search of this model may have. Each needs a copy of the search's state. */
    public int threadsFor(Model model) {
        return large(model) ? 1 : threads;
    }

    public boolean large(Model model) {
        // A search keeps about four times as much for a node as for an edge.
        return 3L * model.size() + model.extent() > tuning.largeExtent();
    }

    public boolean huge(Model model) {
        return model.extent() > tuning.hugeExtent();
    }

    /** The work of this many passes over a model. */
    public long passes(int count, Model model) {
        return count * tuning.setUpWork() * model.extent();
    }
}
