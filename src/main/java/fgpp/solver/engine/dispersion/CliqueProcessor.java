package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.presolve.Twins;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The search that suits few dimensions, where little more cliques than picks cover all places. It never tries near-copies
 * one by one. It first decides which cliques are <em>required</em> to hold a pick, and then in which half of each.
 *
 * <p>A candidate that conflicts with all that is left of a required clique is dropped. If there are only as many cliques
 * with candidates as picks, all are required.
 *
 * <p>A decision is a position. At the start of a clique, taking it requires the clique and leaving it out empties that.
 * Elsewhere, taking it drops the clique's positions from there on, and leaving it out drops those before. A set has at
 * most one pick in the clique, so it agrees with one of the two.
 */
final class CliqueProcessor extends ConflictProcessor {
    static final String NAME = "cliques";

    private static final int OPTIONAL = -1;
    private static final int UNAPPLIED = Integer.MAX_VALUE;

    private final Cliques cliques;

    /** For a required clique, its size when it last dropped candidates, or UNAPPLIED. Otherwise OPTIONAL. */
    private final int[] appliedAt;

    /** Pairs of a clique and its earlier {@link #appliedAt}. */
    private final IntArrayList trail = new IntArrayList();

    private final IntArrayList marks = new IntArrayList();
    private final int[] sizes;
    private final boolean[] picked;

    /** How often each clique has closed a node. Those that often do are halved first. */
    private final int[] failures;

    private final long[] common;
    private final int[] commonWords;

    CliqueProcessor(Probe probe, Cliques cliques, Twins none, Selection selection) {
        super(probe, cliques.conflicts, none, selection);
        this.cliques = cliques;
        appliedAt = selection.memory.ints(cliques.count());
        sizes = selection.memory.ints(cliques.count());
        picked = selection.memory.booleans(cliques.count());
        failures = selection.memory.ints(cliques.count());
        common = selection.memory.longs(live.length);
        commonWords = selection.memory.ints(live.length);
        Arrays.fill(appliedAt, OPTIONAL);
    }

    @Override
    protected void push() {
        super.push();
        marks.add(trail.size());
    }

    @Override
    protected void pop() {
        super.pop();
        for (int mark = marks.popInt(); trail.size() > mark; ) {
            int earlier = trail.popInt();
            appliedAt[trail.popInt()] = earlier;
        }
    }

    /** Every decision is open at any time. */
    @Override
    protected boolean isCandidate(int decision) {
        return true;
    }

    @Override
    protected void take(int decision) {
        int clique = cliques.cliqueOf[decision];
        if (decision == cliques.starts[clique]) {
            note(clique, UNAPPLIED);
        } else {
            dropRange(decision, cliques.starts[clique + 1]);
        }
    }

    @Override
    protected void drop(int decision) {
        int clique = cliques.cliqueOf[decision];
        dropRange(cliques.starts[clique], decision == cliques.starts[clique] ? cliques.starts[clique + 1] : decision);
    }

    /** A place here that is chosen already stays so. The branch then holds more sets than it must, which does no harm. */
    private void dropRange(int from, int to) {
        for (int position = from; position < to; position++) {
            if (selection.isCandidate(conflicts.places[position])) {
                selection.drop(conflicts.places[position]);
            }
        }
        meter.charge(to - from);
    }

    private void note(int clique, int size) {
        trail.add(clique);
        trail.add(appliedAt[clique]);
        appliedAt[clique] = size;
    }

    @Override
    public int examine() {
        while (refresh() && propagate()) {
            if (!takeSingles()) {
                return decision();
            }
        }
        return CLOSED;
    }

    private boolean required(int clique) {
        return appliedAt[clique] != OPTIONAL && !picked[clique];
    }

    private boolean propagate() {
        Arrays.fill(sizes, 0);
        Arrays.fill(picked, false);
        for (int i = selection.count() - 1; i >= 0; i--) {
            sizes[cliques.cliqueOf[position(selection.candidate(i))]]++;
        }
        for (int i = 0; i < selection.chosenCount(); i++) {
            picked[cliques.cliqueOf[position(selection.chosen(i))]] = true;
        }
        meter.charge(selection.count() + selection.chosenCount());
        for (int before = -1; before != selection.count(); ) {
            before = selection.count();
            if (!countCliques()) {
                return false;
            }
            for (int clique = 0; clique < sizes.length; clique++) {
                if (required(clique) && sizes[clique] < appliedAt[clique] && !apply(clique)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Compares the picks with the cliques that could hold one and those that must, and tells whether they can agree. */
    private boolean countCliques() {
        int possible = 0;
        int required = 0;
        for (int clique = 0; clique < sizes.length; clique++) {
            if (required(clique) && sizes[clique] == 0) {
                return false;
            }
            possible += sizes[clique] > 0 ? 1 : 0;
            required += required(clique) ? 1 : 0;
        }
        meter.charge(3L * sizes.length);
        int picks = selection.picksLeft();
        for (int clique = 0; clique < sizes.length && (possible == picks) != (required == picks); clique++) {
            if (sizes[clique] > 0 && !required(clique)) {
                if (possible == picks) {
                    note(clique, UNAPPLIED);
                } else {
                    empty(clique);
                }
            }
        }
        return required <= picks && picks <= possible;
    }

    private void empty(int clique) {
        for (int position = cliques.starts[clique]; sizes[clique] > 0; sizes[clique]--) {
            position = Bits.next(live, position);
            discard(position);
        }
    }

    /** Drops the candidates that conflict with all of a clique's. Returns false if that empties a required clique. */
    private boolean apply(int clique) {
        note(clique, sizes[clique]);
        for (int i = findCommon(clique) - 1; i >= 0; i--) {
            for (long rest = common[i]; rest != 0; rest &= rest - 1) {
                int position = (commonWords[i] << 6) + Long.numberOfTrailingZeros(rest);
                int other = cliques.cliqueOf[position];
                discard(position);
                meter.charge(3);
                if (--sizes[other] == 0 && required(other)) {
                    failures[other]++;
                    failures[clique]++;
                    return false;
                }
            }
        }
        return true;
    }

    /** Lists the words that hold candidates outside a clique which conflict with all of its own, and counts them. */
    private int findCommon(int clique) {
        int from = cliques.starts[clique];
        int to = cliques.starts[clique + 1];
        long[] first = conflicts.rows[Bits.next(live, from)];
        int position = Bits.previous(live, to - 1);
        int length = 0;
        for (int word = 0; word < live.length; word++) {
            long own = word < from >> 6 || word > to >> 6
                    ? 0
                    : (word == from >> 6 ? -1L << from : -1L) & (word == to >> 6 ? ~(-1L << to) : -1L);
            common[length] = live[word] & first[word] & ~own;
            commonWords[length] = word;
            length += common[length] != 0 ? 1 : 0;
        }
        long work = live.length;
        for (int left = sizes[clique] - 1; left > 0 && length > 0; left--) {
            long[] row = conflicts.rows[position];
            int kept = 0;
            for (int i = 0; i < length; i++) {
                common[kept] = common[i] & row[commonWords[i]];
                commonWords[kept] = commonWords[i];
                kept += common[kept] != 0 ? 1 : 0;
            }
            work += length + 2;
            length = kept;
            position = Bits.previous(live, position - 1);
        }
        meter.charge(work);
        return length;
    }

    /** Picks the last candidate of each required clique that has only one, and tells whether there was any. */
    private boolean takeSingles() {
        int before = selection.chosenCount();
        for (int clique = 0; clique < sizes.length; clique++) {
            if (required(clique) && sizes[clique] == 1) {
                selection.take(conflicts.places[Bits.next(live, cliques.starts[clique])]);
            }
        }
        return selection.chosenCount() > before;
    }

    /** The smallest clique that is still optional, or else the split of the widest, weighted by its failures. */
    private int decision() {
        int smallest = -1;
        int split = CLOSED;
        long widest = -1;
        for (int clique = 0; clique < sizes.length; clique++) {
            if (sizes[clique] > 0 && !required(clique) && (smallest < 0 || sizes[clique] < sizes[smallest])) {
                smallest = clique;
            }
        }
        for (int clique = 0; clique < sizes.length && smallest < 0; clique++) {
            if (sizes[clique] > 0) {
                int middle = cliques.split(
                        Bits.next(live, cliques.starts[clique]), Bits.previous(live, cliques.starts[clique + 1] - 1));
                long width = (cliques.widths[middle] + 1L) * (failures[clique] + 1L);
                split = width > widest ? middle : split;
                widest = Math.max(widest, width);
            }
        }
        meter.charge(6L * sizes.length);
        return smallest < 0 ? split : cliques.starts[smallest];
    }
}
