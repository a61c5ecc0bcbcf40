package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.search.SelectionProcessor;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** What the two searches of a probe share: the candidates as bits, and the rule that a pick drops its conflicts. */
abstract class ConflictProcessor extends SelectionProcessor {
    final Selection selection;
    final ConflictRows conflicts;
    final Meter meter;

    /** The positions of the candidates, as of the last {@link #refresh} and with the changes made by {@link #discard}. */
    final long[] live;

    private final Probe probe;
    private final int[] positions;
    private final IntArrayList marks = new IntArrayList();

    /** So many of the chosen places have had their conflicts dropped. */
    private int applied;

    ConflictProcessor(Probe probe, ConflictRows conflicts, Twins none, Selection selection) {
        super(none, selection);
        this.probe = probe;
        this.conflicts = conflicts;
        this.selection = selection;
        meter = selection.meter;
        live = selection.memory.longs(conflicts.words());
        positions = selection.memory.ints(selection.size());
        for (int position = 0; position < conflicts.size(); position++) {
            positions[conflicts.places[position]] = position;
        }
        selection.keepOnly(conflicts.places, conflicts.size());
    }

    final int position(int place) {
        return positions[place];
    }

    @Override
    protected void push() {
        super.push();
        marks.add(applied);
    }

    @Override
    protected void pop() {
        super.pop();
        applied = marks.popInt();
    }

    /** A probe takes any set without a conflict, so every set has the value 0. */
    @Override
    public final long bound() {
        return 0;
    }

    /** Applies the picks and the constraints, and brings {@link #live} up to date. Returns false if the node is closed. */
    final boolean refresh() {
        if (probe.satisfied()) {
            return false;
        }
        selection.open(0);
        do {
            if (!applyPicks() || !selection.propagate()) {
                return false;
            }
        } while (applied < selection.chosenCount());
        if (selection.picksLeft() <= 1) {
            finish();
            return false;
        }
        Arrays.fill(live, 0);
        for (int i = selection.count() - 1; i >= 0; i--) {
            Bits.set(live, positions[selection.candidate(i)]);
        }
        meter.charge(selection.count() + live.length / 4);
        return true;
    }

    private boolean applyPicks() {
        for (; applied < selection.chosenCount(); applied++) {
            long[] row = conflicts.rows[positions[selection.chosen(applied)]];
            for (int later = applied + 1; later < selection.chosenCount(); later++) {
                if (Bits.has(row, positions[selection.chosen(later)])) {
                    return false;
                }
            }
            meter.charge(selection.count() + selection.chosenCount() - applied);
            for (int i = selection.count() - 1; i >= 0; i--) {
                if (Bits.has(row, positions[selection.candidate(i)])) {
                    selection.drop(selection.candidate(i));
                }
            }
        }
        return true;
    }

    /** Tries each way to make the last pick, if one is left. */
    private void finish() {
        int[] set = new int[selection.chosenCount() + selection.picksLeft()];
        Arrays.setAll(set, i -> i < selection.chosenCount() ? selection.chosen(i) : 0);
        if (selection.picksLeft() == 0) {
            probe.offer(set, meter);
            return;
        }
        for (int i = selection.count() - 1; i >= 0 && !probe.satisfied(); i--) {
            if (selection.mayPickNext(selection.candidate(i))) {
                set[set.length - 1] = selection.candidate(i);
                probe.offer(set, meter);
            }
        }
        meter.charge(selection.count());
    }

    /** Drops the candidate at a position. */
    final void discard(int position) {
        selection.drop(conflicts.places[position]);
        Bits.clear(live, position);
    }
}
