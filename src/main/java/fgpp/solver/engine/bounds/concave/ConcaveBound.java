package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The concave bound in one thread's search; {@link Tangent} gives the argument. A search node starts from its parent's point.
 * As candidates go, it moves to a smaller block, and where the search proves long, to a {@linkplain Tightening tighter
 * function}.
 */
public final class ConcaveBound {
    /** A block of more than {@link #LEAST_BLOCK} nodes is replaced when at most this share of them are candidates. */
    private static final double WORTH_NARROWING = 0.6;

    private static final int LEAST_BLOCK = 32;

    /** {@link Rounding} gets one part in this many of the work. */
    private static final int ROUNDING_SHARE = 16;

    private static final int SAMPLES = 15;

    /** Where pairs cost, leaving out a node with a small share only moves that share to a node much like it. */
    private static final double SHARE_WHERE_PAIRS_COST = 0.8;

    private final Domain domain;
    private final Meter meter;
    private final double[] diagonal;
    private final RootFunction root;
    private final Multipliers multipliers;
    private final Ascent ascent;
    private final Tightening tightening;
    private final @Nullable Rounding rounding;

    /**
     * A stack. Its first {@link #height} levels belong to the ancestors that have a branch left, and to the present
     * node.
     */
    private final List<Level> levels = new ArrayList<>();

    private int height;
    private long nextRounding;
    private boolean sampled;

    /**
     * The point and multipliers that a search node leaves to its children. The child that takes a node gets a copy. The
     * child that leaves it out comes last, so it takes the level over.
     */
    private final class Level {
        final double[] estimates = domain.memory.doubles(multipliers.count());
        Point point;
        int depth;
        int chosenCount;

        /** The meter's reading when the level was last used, and when its function was last tightened or handed down. */
        long usedAt;

        long tightenedAt;
        long reserved;

        Level(Point point) {
            this.point = point;
        }

        void reserve(long bytes) {
            if (bytes > reserved) {
                domain.memory.reserve(bytes - reserved);
                reserved = bytes;
            }
        }
    }

    /** The diagonal must make the pair terms of the domain's model concave. */
    public ConcaveBound(Domain domain, double[] diagonal, RootFunction root) {
        this.root = root;
        this.domain = domain;
        this.diagonal = diagonal;
        meter = domain.meter;
        multipliers = new Multipliers(domain);
        ascent = new Ascent(domain, multipliers);
        tightening = new Tightening(domain, multipliers, ascent);
        rounding = domain.context.tuning().uses(Parts.HEURISTICS) && domain.context.runs(Parts.ROUNDING)
                ? new Rounding(domain)
                : null;
    }

    /** Narrows the domain and suggests a branch, and tells whether any set that reaches the cutoff may be left. */
    public boolean tighten() {
        Level level = enter();
        if (domain.count() <= domain.picksLeft()) {
            return domain.count() == domain.picksLeft();
        }
        long sibling = meter.work() - level.usedAt;
        ascent.takeUp(level.point, level.estimates);
        while (true) {
            ascent.climb(level.point);
            round(level.point);
            if (!Tangent.apply(level.point, multipliers, domain)) {
                return false;
            }
            if (domain.picksLeft() <= 1 || domain.count() <= domain.picksLeft()) {
                return true;
            }
            double moved = ascent.takeUp(level.point, level.estimates);
            boolean urgent = domain.depth() == 0 && tightening.urgent();
            if (urgent && rounding != null && !sampled) {
                // A tightening holds up the heuristics, and ends the sooner the better the incumbent.
                sampled = true;
                rounding.sample(level.point, SAMPLES);
                domain.open();
                continue;
            }
            // The work on the sibling branch, which has just ended, is an estimate of the work that is left here.
            double cost = tightening.cost();
            if (sibling >= 0 && (urgent || (5 * sibling >= cost && meter.work() - level.tightenedAt >= cost))) {
                tightenFunction(level);
                sibling = -1;
                continue;
            }
            if (level.point.size() > LEAST_BLOCK && domain.count() <= WORTH_NARROWING * level.point.size()) {
                narrow(level);
            }
            if (moved < 0.1) {
                suggest(level.point);
                level.chosenCount = domain.chosenCount();
                level.usedAt = meter.work();
                return true;
            }
        }
    }

    /** The level for the present node. Any point will do whose block holds all candidates, so a stolen branch is safe too. */
    private Level enter() {
        while (height > 0 && (top().depth >= domain.depth() || !holdsCandidates(top().point.block))) {
            height--;
        }
        if (height == 0) {
            int size = domain.model.size();
            Point tightened = root.start(domain);
            push(
                    tightened != null
                            ? tightened
                            : new Point(
                                    new Block(
                                            domain.model,
                                            IntStream.range(0, size).toArray(),
                                            meter),
                                    diagonal,
                                    meter));
            top().reserve(Point.bytes(size) + (tightened == null ? 1 : 2) * Block.bytes(size));
        } else if (top().chosenCount < domain.chosenCount()) {
            Level parent = top();
            push(parent.point.copy(height < levels.size() ? levels.get(height).point : null));
            top().reserve(Point.bytes(parent.point.size()));
            System.arraycopy(parent.estimates, 0, top().estimates, 0, parent.estimates.length);
        }
        Level level = top();
        level.depth = domain.depth();
        level.chosenCount = domain.chosenCount();
        if (level.point.stale()) {
            level.point.refresh();
        }
        return level;
    }

    private Level top() {
        return levels.get(height - 1);
    }

    private void push(Point point) {
        if (height++ == levels.size()) {
            levels.add(new Level(point));
        }
        top().point = point;
        top().usedAt = meter.work();
        top().tightenedAt = meter.work();
    }

    private boolean holdsCandidates(Block block) {
        int held = 0;
        for (int node : block.nodes) {
            held += domain.candidacy(node);
        }
        meter.charge(block.size() / 2);
        return held == domain.count();
    }

    private void narrow(Level level) {
        level.reserve(Point.bytes(domain.count()) + Block.bytes(domain.count()));
        level.point = level.point.narrowed(domain);
        ascent.takeUp(level.point, level.estimates);
    }

    private void tightenFunction(Level level) {
        narrow(level);
        ascent.climb(level.point);
        if (ascent.slack() >= 0) {
            level.reserve(3 * (Point.bytes(domain.count()) + Block.bytes(domain.count())));
            level.point = tightening.apply(level.point, level.estimates);
            ascent.takeUp(level.point, level.estimates);
            root.offer(level.point, domain);
            nextRounding = 0;
        }
        level.tightenedAt = meter.work();
    }

    private void round(Point point) {
        long start = meter.work();
        if (rounding != null && start >= nextRounding && ascent.slack() >= 0) {
            rounding.offer(point);
            nextRounding = start + ROUNDING_SHARE * (meter.work() - start);
            if (domain.cutoff.value() > domain.cutoffValue()) {
                domain.open();
                ascent.climb(point);
            }
        }
    }

    /** Suggests branching on the candidate whose share is nearest to a half, or to {@link #SHARE_WHERE_PAIRS_COST}. */
    private void suggest(Point point) {
        double aim = domain.model.pairsCost() ? SHARE_WHERE_PAIRS_COST : 0.5;
        int best = point.support[0];
        for (int at = 1; at < point.supportSize; at++) {
            int place = point.support[at];
            best = Math.abs(point.shares[place] - aim) < Math.abs(point.shares[best] - aim) ? place : best;
        }
        domain.suggest(point.block.nodes[best]);
    }
}
