package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Builds a set for the heuristics that meets an {@link InnerDegree}, which a choice by gain alone seldom does. It always
 * adds the neighbour that leaves the least shortfall, with random ties.
 */
final class DegreeStart {
    /** A score is raised at random by up to this much, so a node that is one link worse is sometimes preferred. */
    private static final double NOISE = 1.2;

    private final InnerDegree constraint;
    private final Adjacency links;
    private final DegreeTracker tracker;
    private final Meter meter;
    private final boolean[] taken;
    private final IntArrayList members = new IntArrayList();
    private final int setSize;

    DegreeStart(InnerDegree constraint, int setSize, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.setSize = setSize;
        this.meter = meter;
        links = constraint.links;
        tracker = new DegreeTracker(constraint, setSize, memory, meter);
        taken = memory.booleans(links.size());
        Arrays.fill(taken, constraint.size, links.size(), true);
        memory.reserve(6L * setSize);
    }

    /** Grows from the anchors, or with none from the seed. If blanks can fill the set up, it lacks no link. */
    int[] build(int seed, SplittableRandom random) {
        int blanks = constraint.size - constraint.firstBlank;
        int closed = tracker.guides() ? -1 : 0;
        int next = seed < 0 || seed >= constraint.firstBlank || tracker.guides() ? best(random) : seed;
        while (next >= 0 && members.size() < setSize) {
            members.add(next);
            taken[next] = true;
            tracker.add(next);
            closed = tracker.guides() ? closed : members.size();
            boolean ends = closed == members.size() && closed + blanks >= setSize && random.nextInt(8) == 0;
            next = ends ? -1 : best(random);
        }
        int[] set = members.toIntArray();
        while (!members.isEmpty()) {
            taken[members.topInt()] = false;
            tracker.remove(members.popInt());
        }
        if (closed < 0 || closed + blanks < setSize) {
            return set;
        }
        int kept = closed;
        return IntStream.range(0, setSize)
                .map(i -> i < kept ? set[i] : constraint.firstBlank + i - kept)
                .toArray();
    }

    /** The best neighbour of the members that lack a link, or of any members if none does; -1 if there is none. */
    private int best(SplittableRandom random) {
        int best = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = members.size() + links.size() - constraint.size - 1; i >= 0; i--) {
            int member = i < members.size() ? members.getInt(i) : constraint.size + i - members.size();
            if (tracker.guides() && tracker.lack(member) == 0) {
                continue;
            }
            for (int slot = links.start(member); slot < links.end(member); slot++) {
                int node = links.neighbour(slot);
                double score = tracker.relief(node) - tracker.lack(node);
                if (!taken[node] && score + NOISE > bestScore && tracker.admits(node)) {
                    score += NOISE * random.nextDouble();
                    best = score > bestScore ? node : best;
                    bestScore = Math.max(bestScore, score);
                }
            }
            meter.charge(4L * links.degree(member));
            if (!tracker.guides() && bestScore >= 0) {
                break;
            }
        }
        meter.charge(members.size());
        return best;
    }
}
