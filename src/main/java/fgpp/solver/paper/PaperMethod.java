package fgpp.solver.paper;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Stop;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.NodeBound;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;

/**
 * The frame around each of the paper's algorithms: it removes the constraints, keeps a true bound, and ends the run.
 * The task must be one that {@link Classifier} allows the algorithm.
 */
public abstract class PaperMethod implements Method {
    final Shortcuts shortcuts;
    private final Algorithm algorithm;

    PaperMethod(Algorithm algorithm, Shortcuts shortcuts) {
        this.algorithm = algorithm;
        this.shortcuts = shortcuts;
    }

    /** Offers sets to the incumbent. If it returns normally, that proves that no set reaches the incumbent's goal. */
    abstract void search(Instance instance, PaperIncumbent incumbent, PaperMeter meter);

    @Override
    public final String name() {
        return algorithm.word();
    }

    @Override
    public final Finding run(Task task, Deadline deadline) {
        long roughBound = roughBound(task.scoring(), deadline.host());
        PaperIncumbent incumbent = null;
        PaperMeter meter = new PaperMeter(deadline);
        try (meter) {
            Instance instance = new Instance(task, meter);
            // Without shortcuts, even the rough bound must not end a search.
            long bound = shortcuts == Shortcuts.ON ? roughBound : Scoring.BEYOND;
            incumbent = new PaperIncumbent(task, instance, bound, meter);
            reportProgress(task.scoring(), incumbent, meter, deadline.host());
            if (shortcuts == Shortcuts.ON) {
                new NodeBound(instance.smallerSide(meter), meter).start(incumbent);
            }
            search(instance, incumbent, meter);
            incumbent.prove(incumbent.goal() - 1);
            return incumbent.finding();
        } catch (Stop stop) {
            return incumbent == null ? new Finding(null, roughBound, meter.shortOfMemory()) : incumbent.finding();
        }
    }

    private void reportProgress(Scoring scoring, PaperIncumbent incumbent, PaperMeter meter, Host host) {
        meter.reportTo(phase -> host.progress(
                name() + ": " + phase,
                incumbent.best() == Finding.NO_SET ? Double.NaN : scoring.objectiveOf(incumbent.best()),
                scoring.objectiveOf(incumbent.bound())));
    }

    /**
     * A bound on every set of any size: the sum over all nodes of max(0, term + half of the positive pair terms). It is
     * there however short the time limit is, and costs one read of the weights.
     */
    private static long roughBound(Scoring scoring, Host host) {
        Graph graph = scoring.graph();
        Pulse pulse = new Pulse(host);
        long twice = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            pulse.beat();
            long share = 2 * scoring.node(node);
            if (scoring.uniform()) {
                share += graph.degree(node) == 0 ? 0 : graph.degree(node) * Math.max(0, scoring.pair(0));
            } else {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    share += Math.max(0, scoring.pair(slot));
                }
            }
            twice += Math.max(0, share);
        }
        return twice / 2;
    }
}
