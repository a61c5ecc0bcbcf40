package fgpp.solver.paper;

import fgpp.problem.Algorithm;
import fgpp.problem.Budget;
import fgpp.problem.Finding;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.Method;
import fgpp.problem.Task;
import fgpp.problem.Units;
import fgpp.solver.paper.run.Incumbent;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.Meter;
import fgpp.solver.paper.run.NodeBound;
import fgpp.solver.paper.run.Shortcuts;
import fgpp.solver.paper.run.Stop;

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

    /** Offers sets to the incumbent. Returning, and not being stopped, proves that no set reaches its goal. */
    abstract void search(Instance instance, Incumbent incumbent, Meter meter);

    @Override
    public final String name() {
        return algorithm.word();
    }

    @Override
    public final Finding run(Task task, Budget budget) {
        long roughBound = roughBound(task.units(), budget.host());
        Incumbent incumbent = null;
        try (Meter meter = new Meter(budget)) {
            Instance instance = new Instance(task, meter);
            // Without shortcuts, even the rough bound must not end a search.
            long bound = shortcuts == Shortcuts.ON ? roughBound : 2 * Units.CAPACITY;
            incumbent = new Incumbent(task, instance, bound, meter);
            reportProgress(task.units(), incumbent, meter, budget.host());
            if (shortcuts == Shortcuts.ON) {
                new NodeBound(instance.smallerSide(meter), meter).start(incumbent);
            }
            search(instance, incumbent, meter);
            incumbent.prove(incumbent.goal() - 1);
            return incumbent.finding();
        } catch (Stop stop) {
            return incumbent == null ? new Finding(null, roughBound) : incumbent.finding();
        }
    }

    private void reportProgress(Units units, Incumbent incumbent, Meter meter, Host host) {
        meter.reportTo(phase -> host.progress(
                name() + ": " + phase,
                incumbent.best() == Finding.NO_SET ? Double.NaN : units.objectiveOf(incumbent.best()),
                units.objectiveOf(incumbent.bound())));
    }

    /** Every edge at its best. It is there however short the time limit is, and costs one read of the weights. */
    private static long roughBound(Units units, Host host) {
        Graph graph = units.graph();
        if (!graph.weighted()) {
            return graph.edgeCount() * bestCase(units, 0);
        }
        long twice = 0;
        for (int slot = 0; slot < 2 * graph.edgeCount(); slot++) {
            Host.poll(host, slot);
            twice += bestCase(units, slot);
        }
        return twice / 2;
    }

    private static long bestCase(Units units, int slot) {
        return Math.max(0, Math.max(units.inner(slot), units.cut(slot)));
    }
}
