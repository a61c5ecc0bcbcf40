package fgpp.solver.sites;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.search.SelectionProcessor;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Statistics;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The search for sites: it improves the prices at each node for as long as they may close it, and then branches. */
final class SiteProcessor extends SelectionProcessor {
    /** The relaxation takes this many steps between two uses of its bound, and a search node has so many such turns. */
    private static final int STEPS = 20;

    private static final int MOST_TURNS = 8;

    /** The share that is most worth branching on. The search takes a site first, so it leans to the likely ones. */
    private static final double BEST_SHARE = 0.6;

    /** The points that are saved on the way down the tree hold at most this many numbers in all. */
    private static final long MOST_SAVED = 1 << 21;

    final Selection selection;

    private final SiteModel model;
    private final Goal goal;
    private final boolean[] chosen;
    private final Core core;
    private final Relaxation relaxation;
    private final PriceBound prices;
    private final Statistics.Tally tally;
    private final List<Relaxation.Point> saved = new ArrayList<>();
    private final double[] nearest;
    private final long[] keys;
    private long bound;
    private double primalValue;
    private long lastOffered;

    /** {@code start} is where the first steps begin. */
    static SiteProcessor of(
            SiteModel model,
            List<LinearRow> sideRows,
            Twins twins,
            Goal goal,
            Relaxation.Point start,
            Memory memory,
            Meter meter) {
        boolean[] chosen = memory.booleans(model.size());
        Selection selection = new Selection(model, goal.incumbent, memory, meter) {
            @Override
            protected void taken(int site) {
                chosen[site] = true;
            }

            @Override
            protected void released(int site) {
                chosen[site] = false;
            }
        };
        Arrays.stream(model.forced).forEach(selection::take);
        SiteProcessor processor = new SiteProcessor(model, sideRows, twins, goal, selection, chosen);
        processor.point().copy(start);
        return processor;
    }

    private SiteProcessor(
            SiteModel model, List<LinearRow> sideRows, Twins twins, Goal goal, Selection selection, boolean[] chosen) {
        super(twins, selection);
        this.model = model;
        this.goal = goal;
        this.selection = selection;
        this.chosen = chosen;
        Memory memory = selection.memory;

        core = new Core(model, memory);
        relaxation = new Relaxation(model, selection, core, sideRows, memory);
        prices = new PriceBound(model, selection, core, sideRows);
        tally = goal.context.statistics().bound(PriceBound.NAME);
        nearest = memory.doubles(model.table.targetCount());
        keys = memory.longs(model.size());
        bound = Long.MAX_VALUE;
    }

    Relaxation.Point point() {
        return relaxation.point;
    }

    /** Saves the point, so that the second branch starts where the first did. */
    @Override
    protected void push() {
        int depth = selection.depth();
        if (depth == saved.size() && (depth + 1L) * (nearest.length + keys.length) <= MOST_SAVED) {
            saved.add(Relaxation.Point.room(model, point().multipliers().length, selection.memory));
        }
        if (depth < saved.size()) {
            saved.get(depth).copy(point());
        }
        super.push();
    }

    @Override
    protected void pop() {
        super.pop();
        if (selection.depth() < saved.size()) {
            point().copy(saved.get(selection.depth()));
        }
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public int examine() {
        bound = Long.MAX_VALUE;
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            if (!tighten()) {
                return CLOSED;
            }
            if (mustBranch()) {
                break;
            }
        }
        return !offerRounded() || !selection.propagate() || finish() ? CLOSED : branchSite();
    }

    /** After {@link #tighten}: about how low the bound can get here. */
    double primalValue() {
        return primalValue;
    }

    /** After {@link #tighten}: whether the relaxation seems to reach the cutoff, so that no prices can close this node. */
    boolean mustBranch() {
        return primalValue >= goal.cutoff() - model.grid.granularity / 256.0;
    }

    /** Improves the prices a little and applies their bound. Returns false if the search node is closed. */
    boolean tighten() {
        selection.open(goal.cutoff());
        if (!selection.propagate() || finish()) {
            return false;
        }
        long start = selection.meter.work();
        int count = selection.count();
        core.gather(selection, chosen, point().prices());
        relaxation.improve(STEPS, chosen);
        primalValue = relaxation.primalValue() + prices.chosenTerms();
        boolean open = prices.tighten(point(), chosen);
        bound = Math.min(bound, selection.bound());
        tally.add(selection.meter.work() - start, !open, open ? count - selection.count() : 0);
        return open && !finish();
    }

    /** Offers the chosen sites with the candidates of the largest shares, and tells whether the node is still open. */
    boolean offerRounded() {
        if (goal.guesses()) {
            int[] candidates = IntStream.range(0, selection.count())
                    .map(selection::candidate)
                    .toArray();
            for (int site : candidates) {
                keys[site] = (long) (point().shares()[site] * 0x1p40);
            }
            int[] picks = model.rounded(candidates, point().shares(), keys, selection.picksLeft());
            selection.meter.charge(4L * candidates.length);
            int[] set = completed(picks);
            long hash = Arrays.stream(set)
                    .mapToLong(site -> HashCommon.murmurHash3(site + 1L))
                    .sum();
            if (hash != lastOffered) {
                lastOffered = hash;
                goal.offer(model, set, nearest, selection.meter);
            }
        }
        return bound >= goal.cutoff();
    }

    private int[] completed(int... picks) {
        int[] set = Arrays.copyOf(picks, picks.length + selection.chosenCount());
        for (int i = 0; i < selection.chosenCount(); i++) {
            set[picks.length + i] = selection.chosen(i);
        }
        return set;
    }

    /** Solves the node outright if at most one pick is left or there is no choice, and tells whether it did. */
    private boolean finish() {
        int picks = selection.picksLeft();
        if (picks > 1 && selection.count() > picks && !onlyBlanks()) {
            return false;
        }
        if (picks == 1) {
            tryEachCandidate();
        } else if (selection.count() >= picks) {
            goal.offer(
                    model,
                    completed(
                            IntStream.range(0, picks).map(selection::candidate).toArray()),
                    nearest,
                    selection.meter);
        }
        return true;
    }

    private boolean onlyBlanks() {
        return model.isBlank(model.size() - 1)
                && IntStream.range(0, selection.count())
                        .map(selection::candidate)
                        .allMatch(model::isBlank);
    }

    /**
     * Tries each last pick. A quick sum in floating point, raised by far more than its error, rules out most of them.
     */
    private void tryEachCandidate() {
        Table table = model.table;
        selection.meter.charge(table.nearest(completed(), nearest));
        double costs = 0;
        for (int target = 0; target < nearest.length; target++) {
            costs += model.cost(target, nearest[target]);
        }
        double without = model.offset + prices.chosenTerms() - costs + 1e-8 * (costs + model.grid.cap);
        for (int i = 0; i < selection.count(); i++) {
            int site = selection.candidate(i);
            int[] column = table.targets(site);
            double[] distances = table.columnDistances(site);
            double value = without + model.nodeTerms[site];
            for (int at = 0; at < column.length; at++) {
                int target = column[at];
                if (distances[at] < nearest[target]) {
                    value += model.cost(target, nearest[target]) - model.cost(target, distances[at]);
                }
            }
            keys[site] = (long) value;
            selection.meter.charge(column.length + 2L);
        }
        int[] promising = IntStream.range(0, selection.count())
                .map(selection::candidate)
                .filter(site -> keys[site] >= goal.cutoff() && selection.mayPickNext(site))
                .toArray();
        IntArrays.stableSort(promising, (a, b) -> Long.compare(keys[b], keys[a]));
        for (int i = 0; i < promising.length && keys[promising[i]] >= goal.cutoff(); i++) {
            goal.offer(model, completed(promising[i]), nearest, selection.meter);
        }
    }

    /** The candidate whose share is nearest to {@link #BEST_SHARE}, with a preference for long columns. */
    private int branchSite() {
        int best = CLOSED;
        double bestKey = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < selection.count(); i++) {
            int site = selection.candidate(i);
            double share = point().shares()[site];
            double doubt = Math.min(share / BEST_SHARE, (1 - share) / (1 - BEST_SHARE));
            int length = model.table.targets(site).length;
            double key = model.isBlank(site) ? -1 : (doubt + 1e-3 * share + 1e-6) * Math.sqrt(length + 1e-3);
            if (key > bestKey && selection.mayPickNext(site)) {
                best = site;
                bestKey = key;
            }
        }
        selection.meter.charge(selection.count());
        return best;
    }
}
