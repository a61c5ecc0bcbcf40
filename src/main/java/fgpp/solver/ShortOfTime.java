package fgpp.solver;

import fgpp.problem.Deadline;
import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.Constraints;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the engine on a complete graph whose model would take longer to build than the call has left. It spends
 * the time on a good set, and proves no bound.
 *
 * <p>Without conditions it runs an {@link IteratedGreedy}. With them it runs the engine on samples of the nodes.
 */
final class ShortOfTime implements Method {
    /** About how long the engine takes to build its model, for each pair of free nodes. */
    private static final double SET_UP_SECONDS_PER_PAIR = 6e-8;

    /** A set-up may pass the time limit by this much, so that a small graph always gets the engine. */
    private static final double GRACE_SECONDS = 0.08;

    /** The share of the time left that a sample's model may take to build. */
    private static final double SAMPLE_SHARE = 0.2;

    /** Every set of a complete graph meets these. */
    private static final Constraints ALWAYS_MET = new Constraints(new int[0], new int[0], true);

    private static final long BYTES_PER_NODE = 40;

    private final Method engine;
    private final Deadline call;
    private final double graceSeconds;
    private final SplittableRandom random = new SplittableRandom(1);

    /** The last task, if the engine has kept its model. */
    private @Nullable Task modelled;

    ShortOfTime(Method engine, Deadline call) {
        this(engine, call, GRACE_SECONDS);
    }

    ShortOfTime(Method engine, Deadline call, double graceSeconds) {
        this.engine = engine;
        this.call = call;
        this.graceSeconds = graceSeconds;
    }

    @Override
    public String name() {
        return engine.name();
    }

    @Override
    public int patience() {
        return engine.patience();
    }

    @Override
    public Finding run(Task task, Deadline deadline) {
        Constraints constraints = task.constraints();
        int picks = task.k() - constraints.include().length;
        int free = task.graph().nodeCount() - constraints.include().length - constraints.exclude().length;
        boolean unconditional = ALWAYS_MET.impliesConditionsOf(constraints);
        if (!(task.graph() instanceof CompleteGraph graph)
                || isModelled(task)
                || free <= affordable(call.secondsLeft() + graceSeconds)
                || (!unconditional && (picks == 0 || free <= 2L * picks))) {
            modelled = task;
            return engine.run(task, deadline);
        }
        try (Reservation memory = new Reservation(deadline.host())) {
            memory.add(Heap.arrayBytes(BYTES_PER_NODE * graph.nodeCount()));
            Members included = new Members(graph, constraints.include());
            Members excluded = new Members(graph, constraints.exclude());
            int[] nodes = IntStream.range(0, graph.nodeCount())
                    .filter(node -> !included.has(node) && !excluded.has(node))
                    .toArray();
            if (!unconditional) {
                return new Finding(bestOfSamples(task, nodes, picks, deadline), Scoring.BEYOND);
            }
            int[] set = new IteratedGreedy(task, graph, nodes, random).search(deadline);
            return new Finding(set, picks == 0 || picks == free ? task.scoring().score(set) : Scoring.BEYOND);
        }
    }

    private boolean isModelled(Task task) {
        return modelled != null
                && modelled.scoring() == task.scoring()
                && Arrays.equals(
                        modelled.constraints().include(), task.constraints().include())
                && Arrays.equals(
                        modelled.constraints().exclude(), task.constraints().exclude());
    }

    /** How many free nodes a model can have if it is to be built in this time. */
    private static double affordable(double seconds) {
        return Math.sqrt(2 * seconds / SET_UP_SECONDS_PER_PAIR);
    }

    /** Each sample holds the best set so far. Null if none of them has a set that meets the conditions. */
    private int @Nullable [] bestOfSamples(Task task, int[] free, int picks, Deadline deadline) {
        modelled = null;
        Constraints constraints = task.constraints();
        int[] best = null;
        long bestScore = Finding.NO_SET;
        do {
            Members kept = new Members(task.graph(), best == null ? new int[0] : best);
            double share = Math.max(2.0 * picks, affordable(SAMPLE_SHARE * deadline.secondsLeft())) / free.length;
            int[] left = Arrays.stream(free)
                    .filter(node -> !kept.has(node) && random.nextDouble() > share)
                    .limit(free.length - picks)
                    .toArray();
            int[] exclude = IntStream.concat(Arrays.stream(constraints.exclude()), Arrays.stream(left))
                    .toArray();
            Task sample =
                    new Task(task.scoring(), task.k(), task.target(), constraints.with(constraints.include(), exclude));
            int[] found = engine.run(sample, deadline.share(0.5)).nodes();
            long score = found == null ? Finding.NO_SET : task.scoring().score(found);
            if (score > bestScore) {
                best = found;
                bestScore = score;
            }
        } while (bestScore < task.target() && !deadline.expired());
        return best;
    }
}
