package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The concave bound in one thread's search; {@link Tangent} gives the argument. A search node starts from its parent's point.
 * As candidates go, it moves to a smaller block, and where the search proves long, to a higher diagonal, which fewer nodes
 * allow.
 */
public final class ConcaveBound {
    /** A block of more than {@link #LEAST_BLOCK} nodes is replaced when at most this share of them are candidates. */
    private static final double WORTH_NARROWING = 0.6;

    private static final int LEAST_BLOCK = 32;
    private static final int MOST_RAISED = 1_000;
    private static final int SWEEPS = 4;

    /** Rounding takes one part of the work in this many. */
    private static final int ROUNDING_SHARE = 16;

    private final Domain domain;
    private final Meter meter;
    private final double[] diagonal;
    private final Multipliers multipliers;
    private final Ascent ascent;
    private final @Nullable Rounding rounding;

    /** The first {@link #height} belong to the ancestors that have a branch left, and to the present node. */
    private final List<Level> levels = new ArrayList<>();

    private int height;
    private long nextRounding;
    private double reluctance = 1;

    /** What a search node leaves to its children. The child that takes no node is the last, and takes the level over. */
    private final class Level {
        final double[] anchors = domain.memory.doubles(multipliers.count());
        Point point;
        int depth;
        int chosenCount;

        /** The meter's reading when the level was last used, and when its diagonal was last raised or handed down. */
        long usedAt;

        long raisedAt;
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
    public ConcaveBound(Domain domain, double[] diagonal) {
        this.domain = domain;
        this.diagonal = diagonal;
        meter = domain.meter;
        multipliers = new Multipliers(domain);
        ascent = new Ascent(domain, multipliers);
        rounding = domain.context.tuning().uses("heuristics") ? new Rounding(domain) : null;
    }

    /** Narrows the domain and suggests a branch, and tells whether any set that reaches the cutoff may be left. */
    public boolean tighten() {
        Level level = enter();
        long sibling = meter.work() - level.usedAt;
        ascent.load(level.point, level.anchors);
        while (true) {
            ascent.climb(level.point, need());
            round(level.point);
            if (!Tangent.apply(level.point, multipliers, domain)) {
                return false;
            }
            if (domain.picksLeft() <= 1 || domain.count() <= domain.picksLeft()) {
                return true;
            }
            double moved = ascent.load(level.point, level.anchors);
            double cost =
                    reluctance * domain.context.tuning().setUpWork() / 4 * (SWEEPS + 2) * Barrier.work(domain.count());
            if (domain.count() <= MOST_RAISED && 5 * sibling >= cost && meter.work() - level.raisedAt >= cost) {
                narrow(level);
                raise(level);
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

    private double need() {
        return domain.cutoffValue() - domain.value();
    }

    /** The level for the present node. Any point will do whose block holds all candidates, so a stolen branch is safe too. */
    private Level enter() {
        while (height > 0 && (top().depth >= domain.depth() || !holdsCandidates(top().point.block))) {
            height--;
        }
        if (height == 0) {
            int size = domain.model.size();
            Block whole = new Block(domain.model, IntStream.range(0, size).toArray(), meter);
            push(new Point(domain.model, whole, diagonal, meter));
            top().reserve(Point.bytes(size) + Block.bytes(size));
        } else if (top().chosenCount < domain.chosenCount()) {
            Level parent = top();
            push(parent.point.copy(height < levels.size() ? levels.get(height).point : null));
            top().reserve(Point.bytes(parent.point.size()));
            System.arraycopy(parent.anchors, 0, top().anchors, 0, parent.anchors.length);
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
        top().raisedAt = meter.work();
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
        ascent.load(level.point, level.anchors);
    }

    private void round(Point point) {
        long start = meter.work();
        if (rounding != null && start >= nextRounding && ascent.value() >= need()) {
            rounding.offer(point);
            nextRounding = start + ROUNDING_SHARE * (meter.work() - start);
            if (domain.cutoff.value() > domain.cutoffValue()) {
                domain.open();
                ascent.climb(point, need());
            }
        }
    }

    /** Lets the diagonal and the point answer each other, and keeps the new diagonal if it is proved. */
    private void raise(Level level) {
        Point point = level.point;
        int size = point.size();
        double[] before = point.diagonal.clone();
        double[] weights = new double[size];
        double undecided = 0;
        for (double share : point.shares) {
            undecided += share * (1 - share);
        }
        undecided = Math.max(0.5, undecided);
        double value = ascent.value();
        double slack =
                Math.max(0x1p-20 * point.largest(), Math.min(point.largest() * undecided, ascent.value() - need()));
        double depth = 0.3 * slack / undecided;
        try (Memory scratch = domain.memory.part()) {
            Barrier barrier = new Barrier(point.block, before, depth, scratch, meter);
            double strength = 0.5 * slack / size;
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int place = 0; place < size; place++) {
                    double weight = point.shares[place] * (1 - point.shares[place]) + 0.3 * undecided / size;
                    weights[place] = sweep == 0 ? weight : (weights[place] + weight) / 2;
                }
                barrier.sweep(weights, strength);
                strength /= 2;
                point.setDiagonal(barrier.diagonal());
                ascent.load(point, level.anchors);
                ascent.climb(point, need());
            }
            double gain = value - ascent.value();
            reluctance = gain < slack / 5 ? 2 * reluctance : Math.max(1, reluctance / 2);
            if (!(gain > 0) || !Concavity.proves(point.block, point.diagonal, scratch, meter)) {
                point.setDiagonal(before);
            }
        }
        point.refresh();
        ascent.load(point, level.anchors);
        level.raisedAt = meter.work();
    }

    /** The share nearest to a half. */
    private void suggest(Point point) {
        int best = point.support[0];
        for (int at = 1; at < point.supportSize; at++) {
            int place = point.support[at];
            best = Math.abs(point.shares[place] - 0.5) < Math.abs(point.shares[best] - 0.5) ? place : best;
        }
        domain.suggest(point.block.nodes[best]);
    }
}
