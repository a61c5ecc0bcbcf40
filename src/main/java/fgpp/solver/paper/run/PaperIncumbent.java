package fgpp.solver.paper.run;

import fgpp.problem.Heap;
import fgpp.problem.Stop;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Task;

/**
 * The best set so far and the best bound proved. It throws {@link Stop} as soon as they settle the task or satisfy its
 * callback. It takes scores at face value, since the algorithms' exchange arguments keep only one of several equal sets.
 */
public final class PaperIncumbent {
    private final Task task;
    private final long cutoff;
    private final PaperMeter meter;
    private final boolean[] member;
    private final int[] nodes;
    /** The side, an instance or its complement, that {@code nodes} is a k-set of. */
    private Instance side;

    private long best = Finding.NO_SET;
    private long bound;

    public PaperIncumbent(Task task, Instance instance, long bound, PaperMeter meter) {
        this.task = task;
        cutoff = task.callback().cutoff();
        this.meter = meter;
        this.side = instance;
        this.bound = bound;
        member = meter.booleans(instance.nodeCount());
        nodes = meter.ints(Math.max(instance.k(), instance.nodeCount() - instance.k()));
        // For the returned set and the marks that restore it.
        meter.reserve(Heap.arrayBytes((long) Integer.BYTES * task.k()) + Heap.arrayBytes(instance.nodeCount()));
    }

    /** The best set's score, or {@link Finding#NO_SET}. */
    public long best() {
        return best;
    }

    public long bound() {
        return bound;
    }

    /** The paper's p: the score still to be reached. An optimiser keeps asking for one more than is known. */
    public long goal() {
        return task.optimises() ? Math.max(best + 1, cutoff) : task.target();
    }

    /** Takes the first k of {@code set} if they are better. Recounts them, as the procedures' own sums can be low. */
    public void offer(Instance instance, int[] set) {
        Edges edges = instance.edges();
        long score = instance.base();
        for (int i = 0; i < instance.k(); i++) {
            int node = set[i];
            meter.tick(1L + edges.degree(node));
            score += instance.term(node);
            for (int slot = edges.start(node); slot < edges.end(node); slot++) {
                score += member[edges.neighbour(slot)] ? edges.pair(slot) : 0;
            }
            member[node] = true;
        }
        for (int i = 0; i < instance.k(); i++) {
            member[set[i]] = false;
        }
        if (score > best) {
            best = score;
            side = instance;
            System.arraycopy(set, 0, nodes, 0, instance.k());
            stopIfSettled();
        }
    }

    /** Records that no set scores more than the greater of {@code limit} and the best set's score. */
    public void prove(long limit) {
        bound = Math.min(bound, Math.max(best, limit));
        stopIfSettled();
    }

    private void stopIfSettled() {
        if (best >= task.target() || bound < goal() || task.callback().satisfied(best, bound)) {
            throw new Stop();
        }
    }

    public Finding finding() {
        return new Finding(best == Finding.NO_SET ? null : side.restore(nodes), bound, meter.shortOfMemory());
    }
}
