package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Parts;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Gives a point a tighter concave function: by an {@link Embedding} where few picks are left, and otherwise by a {@link
 * Barrier}. Either costs as much as hundreds of search nodes, so one that gains little is used more and more rarely.
 */
final class Tightening {
    private static final int MOST_NODES = 1_000;
    private static final int SWEEPS = 4;
    private static final int MOST_ROUNDS = 80;
    private static final int USUAL_ROUNDS = 50;

    /** It has paid if it takes away this share of the slack. */
    private static final double GOOD_GAIN = 0.25;

    /** With this many candidates, and a slack of this share of the range of the terms, a plain search is long. */
    private static final int MANY_NODES = 50;

    private static final double WIDE_SLACK = 0.5;

    /** An embedding ends within this share of the range of its goal. Search nodes close the rest for less work. */
    private static final double NEAR_ENOUGH = 0.25;

    /** Beyond this slack the search will be long, so the embedding must come three times as near. */
    private static final double NARROW_SLACK = 0.4;

    private final Domain domain;
    private final Multipliers multipliers;
    private final Ascent ascent;
    private final double range;
    private final SplittableRandom random = new SplittableRandom(0);
    private double barrierReluctance = 1;
    private double embeddingReluctance = 1;

    Tightening(Domain domain, Multipliers multipliers, Ascent ascent) {
        this.domain = domain;
        this.multipliers = multipliers;
        this.ascent = ascent;
        range = Concavity.range(domain.model);
    }

    private boolean embeds() {
        return domain.picksLeft() <= Math.min(Embedding.MOST_PICKS, domain.count() / 3)
                && embeddingReluctance <= barrierReluctance
                && domain.context.tuning().uses(Parts.EMBEDDING);
    }

    /**
     * About what a tightening costs here, times a factor that doubles whenever one gains little. A search should have
     * done work of this order at and beside the present node before it tightens.
     */
    double cost() {
        double work = embeds()
                ? embeddingReluctance * USUAL_ROUNDS * Embedding.work(domain.count(), domain.picksLeft())
                : barrierReluctance * (SWEEPS + 2) * Barrier.work(domain.count());
        return domain.count() > MOST_NODES
                ? Double.POSITIVE_INFINITY
                : work * domain.context.tuning().setUpWork() / 4;
    }

    /** Whether the bound is so loose, after a climb, that the search is sure to be long without an embedding. */
    boolean urgent() {
        return embeds()
                && domain.count() <= MOST_NODES
                && domain.count() >= MANY_NODES
                && ascent.slack() > WIDE_SLACK * range;
    }

    /**
     * The point's shares under a tighter function, if one is found and proved concave, or else the point itself. The
     * point must have climbed, and its block must hold the candidates alone.
     */
    Point apply(Point point, double[] estimates) {
        double before = ascent.value();
        double slack = Math.max(0x1p-20 * range, Math.min(range * domain.picksLeft(), ascent.slack()));
        boolean embeds = embeds();
        if (!domain.context.runs(embeds ? Parts.EMBEDDING : Parts.BARRIER)) {
            barrierReluctance *= 2;
            return point;
        }
        Point tighter;
        try (Memory scratch = domain.memory.part()) {
            tighter = embeds ? embed(point, scratch) : raiseDiagonal(point, estimates, slack, scratch);
            if (Concavity.proves(tighter.block, tighter.diagonal, scratch, domain.meter)) {
                tighter.refresh();
                ascent.takeUp(tighter, estimates);
                ascent.climb(tighter);
            } else {
                tighter = point;
            }
        } catch (Memory.Refused refused) {
            tighter = point;
        }
        double gain = tighter == point ? 0 : before - ascent.value();
        double change = gain < GOOD_GAIN * slack ? 2 : 0.5;
        if (embeds) {
            embeddingReluctance = Math.max(1, change * embeddingReluctance);
        } else {
            barrierReluctance = Math.max(1, change * barrierReluctance);
        }
        return gain > 0 ? tighter : point;
    }

    /** Improves an embedding until it closes the domain, or until it has nearly settled. */
    private Point embed(Point point, Memory scratch) {
        int[] nodes = point.block.nodes;
        double[] gains = scratch.doubles(nodes.length);
        Arrays.setAll(gains, place -> domain.gain(nodes[place]) - multipliers.price(nodes[place]));
        double need = ascent.need() - multipliers.refund();
        Embedding embedding = new Embedding(point, gains, range, random, scratch, domain.meter);
        for (int round = 0; round < MOST_ROUNDS && embedding.bound() >= need - 1e-6 * range; round++) {
            embedding.improve();
            double near = embedding.bound() - need < NARROW_SLACK * range ? NEAR_ENOUGH : NEAR_ENOUGH / 3;
            if (round > 2 && Math.abs(embedding.bound() - embedding.estimate()) < near * range) {
                break;
            }
        }
        return embedding.tightened();
    }

    /**
     * Alternates between a sweep of the {@link Barrier} and a climb under the new diagonal. The barrier starts in
     * proportion to the slack, and halves with each sweep.
     */
    private Point raiseDiagonal(Point point, double[] estimates, double slack, Memory scratch) {
        Point trial = point.on(point.block, point.diagonal.clone());
        double[] shares = trial.shares;
        double undecided =
                Math.max(0.5, Arrays.stream(shares).map(x -> x * (1 - x)).sum());
        double[] weights = scratch.doubles(shares.length);
        Barrier barrier = new Barrier(point.block, point.diagonal, 0.3 * slack / undecided, scratch, domain.meter);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int place = 0; place < shares.length; place++) {
                double weight = shares[place] * (1 - shares[place]) + 0.3 * undecided / shares.length;
                weights[place] = sweep == 0 ? weight : (weights[place] + weight) / 2;
            }
            barrier.sweep(weights, slack / shares.length / (2 << sweep));
            if (!Arrays.stream(barrier.diagonal()).allMatch(entry -> Math.abs(entry) < Model.RANGE)) {
                break;
            }
            trial.setDiagonal(barrier.diagonal());
            ascent.takeUp(trial, estimates);
            ascent.climb(trial);
        }
        return trial;
    }
}
