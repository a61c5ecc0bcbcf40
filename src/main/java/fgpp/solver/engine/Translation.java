package fgpp.solver.engine;

import fgpp.problem.Host;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.portfolio.Portfolio;
import fgpp.solver.engine.presolve.Presolve;

/** Puts a task's target and callback into a model's values, and the outcome back into scores and the graph's nodes. */
record Translation(Task task, Presolve presolve, int k, Host host) implements Portfolio.Caller {
    /** An incumbent for the task's sets. If no constraint is lost on subsets, what is proved of it is a size bound too. */
    Incumbent incumbent(Model root) {
        if (task.callback().recounts()) {
            return Incumbent.ofAllowedSets(root, k, this::valueToBeat);
        }
        Incumbent subsets = Incumbent.ofSubsets(root, k, k);
        return subsets.constraintsOn(root).equals(root.constraints())
                ? subsets
                : Incumbent.ofAllowedSets(root, k, Incumbent.ValueToBeat.FACE_VALUE);
    }

    private long valueToBeat(int[] set, long value) {
        return presolve.valueWithin(task.callback().scoreToBeat(presolve.nodesOf(set), presolve.scoreOf(value, k)), k);
    }

    /** The least value worth finding from the start. */
    long floor() {
        long score = Math.max(task.callback().cutoff(), task.optimises() ? Finding.NO_SET : task.target());
        // No set scores so little, and with that as a floor a search could not prove that there is no set at all.
        return score <= -Scoring.BEYOND ? Incumbent.NONE : presolve.valueReaching(score, k);
    }

    @Override
    public boolean satisfied(long best, long bound) {
        long score = presolve.scoreOf(best, k);
        return score >= task.target() || task.callback().satisfied(score, presolve.scoreOf(Math.max(best, bound), k));
    }

    @Override
    public void report(long best, long bound) {
        host.progress("searching", best == Incumbent.NONE ? Double.NaN : objectiveOf(best), objectiveOf(bound));
    }

    private double objectiveOf(long value) {
        return task.scoring().objectiveOf(presolve.scoreOf(value, k));
    }

    Finding finding(Incumbent best, long bound, boolean shortOfMemory) {
        int[] set = best.nodes();
        if (set == null && bound < -Model.RANGE) {
            return new Finding(null, Finding.NO_SET);
        }
        long score = presolve.scoreOf(Math.max(bound, best.value()), k);
        return new Finding(set == null ? null : presolve.nodesOf(set), score, shortOfMemory);
    }
}
