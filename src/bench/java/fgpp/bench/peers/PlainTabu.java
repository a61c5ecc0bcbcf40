package fgpp.bench.peers;

import fgpp.bench.cases.Instance;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Runner;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * The heuristic peer: a plain tabu search that shares no code with the engine. Each step makes the best swap of a member
 * with one of the 12 best outsiders. When it stalls it starts anew, in turn from one node, from k random nodes and from
 * half of the best set. It knows no constraints and no node weights.
 */
public final class PlainTabu {
    private static final int OUTSIDERS = 12;
    private static final int LEAST_TENURE = 3;
    private static final int TENURE_SPREAD = 8;
    private static final int LEAST_STALL = 100;

    private final Graph graph;
    private final int k;
    private final Random random = new Random(1);

    /** What an edge of weight 1 between two members adds to the score, beyond what it adds at each end. */
    private final double pairFactor;

    /** What each node adds to the score, as a member beside the present members. */
    private final double[] gain;

    private final boolean[] chosen;
    private final int[] members;

    /** The first step at which each node may move again. */
    private final long[] freeAt;

    private int size;
    private long step;
    private double score;
    private int[] best = {};
    private double bestScore = Double.NEGATIVE_INFINITY;

    private PlainTabu(Instance instance) {
        graph = instance.graph();
        k = instance.k();
        PairObjective objective = instance.pairObjective();
        pairFactor = objective.sign() * (objective.alpha1() - 2 * objective.alpha2());
        gain = new double[graph.nodeCount()];
        for (int node = 0; node < gain.length; node++) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                gain[node] += objective.sign() * objective.alpha2() * graph.weight(slot);
            }
        }
        chosen = new boolean[gain.length];
        freeAt = new long[gain.length];
        members = new int[k];
    }

    /** Searches for the given time, or until it has its first set if that takes longer. */
    public static Outcome run(Instance instance, double seconds) {
        long start = System.nanoTime();
        Answer answer = Answer.withoutSet(Status.INFEASIBLE, Double.NaN);
        if (instance.k() <= instance.graph().nodeCount()) {
            int[] nodes = new PlainTabu(instance).search(() -> Runner.secondsSince(start) < seconds);
            answer = new Answer(Status.FEASIBLE, nodes, Checker.recount(instance, nodes), Answer.noBound(instance));
        }
        return Outcome.checked(instance, List.of(answer), Runner.secondsSince(start), 0);
    }

    private int[] search(BooleanSupplier timeLeft) {
        int round = 0;
        do {
            restart(round++ % 3);
            double roundBest = score;
            for (int stalled = 0; stalled < LEAST_STALL + k && timeLeft.getAsBoolean() && swap(); stalled++) {
                // Rounding drifts in the running score, and must not pass for progress.
                if (score > roundBest + 1e-12 * Math.abs(score)) {
                    roundBest = score;
                    stalled = 0;
                }
            }
        } while (timeLeft.getAsBoolean());
        return best;
    }

    private void restart(int kind) {
        while (size > 0) {
            leave(size - 1);
        }
        score = 0;
        Arrays.fill(freeAt, 0);
        if (kind == 2) {
            Arrays.stream(best).filter(node -> random.nextBoolean()).forEach(this::join);
        } else {
            random.ints(0, gain.length)
                    .distinct()
                    .limit(kind == 0 ? Math.min(1, k) : k)
                    .forEach(this::join);
        }
        while (size < k) {
            join(bestOutsiders(1)[0]);
        }
        keepIfBest();
    }

    /** Returns false if every swap is tabu. */
    private boolean swap() {
        step++;
        int entering = -1;
        int place = -1;
        double bestChange = Double.NEGATIVE_INFINITY;
        for (int outsider : bestOutsiders(OUTSIDERS)) {
            for (int i = 0; i < k; i++) {
                int slot = graph.slot(members[i], outsider);
                double change = gain[outsider] - gain[members[i]] - (slot < 0 ? 0 : pairFactor * graph.weight(slot));
                if (change > bestChange && (freeAt[members[i]] <= step || score + change > bestScore)) {
                    bestChange = change;
                    entering = outsider;
                    place = i;
                }
            }
        }
        if (entering < 0) {
            return false;
        }
        freeAt[members[place]] = step + LEAST_TENURE + random.nextInt(TENURE_SPREAD);
        freeAt[entering] = step + 1 + random.nextInt(Math.min(TENURE_SPREAD, 1 + k / 2));
        leave(place);
        join(entering);
        keepIfBest();
        return true;
    }

    /** The outsiders of the largest gain that are not tabu. The scan starts at a random node, which breaks ties. */
    private int[] bestOutsiders(int most) {
        int[] top = new int[most];
        int found = 0;
        int node = random.nextInt(gain.length);
        for (int seen = 0; seen < gain.length; seen++, node = node + 1 == gain.length ? 0 : node + 1) {
            if ((found == most && gain[node] <= gain[top[most - 1]]) || chosen[node] || freeAt[node] > step) {
                continue;
            }
            int at = found < most ? found++ : most - 1;
            for (; at > 0 && gain[top[at - 1]] < gain[node]; at--) {
                top[at] = top[at - 1];
            }
            top[at] = node;
        }
        return Arrays.copyOf(top, found);
    }

    private void join(int node) {
        members[size++] = node;
        chosen[node] = true;
        score += gain[node];
        spread(node, pairFactor);
    }

    private void leave(int place) {
        int node = members[place];
        members[place] = members[--size];
        chosen[node] = false;
        score -= gain[node];
        spread(node, -pairFactor);
    }

    private void spread(int node, double factor) {
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            gain[graph.neighbour(slot)] += factor * graph.weight(slot);
        }
    }

    private void keepIfBest() {
        if (score > bestScore) {
            bestScore = score;
            best = members.clone();
        }
    }
}
