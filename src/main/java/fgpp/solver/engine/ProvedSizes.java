package fgpp.solver.engine;

import fgpp.problem.question.Constraints;
import fgpp.problem.score.Task;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.work.NodeSet;
import java.util.Arrays;

/**
 * The size bounds that one task ended with, as scores, so that they outlive its presolve.
 *
 * @param scores at j, the limit for j free nodes together with the included ones
 * @param general whether no constraint had a part in them, so that they hold for any k
 */
@SuppressWarnings("ArrayRecordComponent")
record ProvedSizes(Task task, long[] scores, boolean general) {
    /** The presolve must not be complemented. */
    static ProvedSizes of(Task task, Presolve presolve, Model root, int k, SizeBounds bounds) {
        long[] scores = new long[k + 1];
        Arrays.setAll(scores, size -> presolve.scoreOf(bounds.of(size), size));
        return new ProvedSizes(task, scores, !Incumbent.ofSubsets(root, k, k).constrained());
    }

    /** They hold for a task with the same terms and fewer free nodes, if its allowed sets meet whatever had a part in them. */
    boolean holdFor(Task other) {
        Constraints mine = task.constraints();
        Constraints theirs = other.constraints();
        if (task.scoring() != other.scoring() || !Arrays.equals(mine.include(), theirs.include())) {
            return false;
        }
        NodeSet excluded = new NodeSet(theirs.exclude(), task.graph().nodeCount());
        return Arrays.stream(mine.exclude()).allMatch(excluded::contains)
                && (general || (task.k() == other.k() && theirs.impliesConditionsOf(mine)));
    }

    void lower(SizeBounds bounds, int k, Presolve presolve) {
        for (int size = 1; size < scores.length && size <= k; size++) {
            bounds.lower(size, presolve.valueWithin(scores[size], size));
        }
    }
}
