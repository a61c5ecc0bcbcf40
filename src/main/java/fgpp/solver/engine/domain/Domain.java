package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * One node of a search: the chosen set, the candidates for the remaining picks, and the best bound on it so far. Every
 * change can be undone, and dropping a candidate takes constant time.
 */
public final class Domain {
    public static final int NO_NODE = -1;

    public final Model model;
    public final Cutoff cutoff;
    public final Memory memory;
    public final Meter meter;
    /** The candidates come first; behind them are the other nodes, latest removal first. */
    public final int[] candidates;
    /** Kept for every node, the chosen ones too. */
    public final long[] gain;
    /** For every node, its edges to the chosen set. */
    public final int[] contacts;

    public final int[] chosen;
    public final LiveEdges edges;
    public final BitRows bits;

    private final int[] place;
    private final long[] ranked;
    private final IntArrayList marks = new IntArrayList();
    private int count;
    private int chosenCount;
    private long value;
    private long need;
    private long bound;
    private int suggestion = NO_NODE;

    public Domain(Model model, Cutoff cutoff, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.memory = memory;
        this.meter = meter;
        count = model.size();
        candidates = Ranking.all(count, memory);
        place = Ranking.all(count, memory);
        gain = memory.longs(count);
        Arrays.setAll(gain, model::nodeTerm);
        contacts = memory.ints(count);
        chosen = memory.ints(cutoff.size());
        ranked = memory.longs(count);
        edges = new LiveEdges(this);
        bits = new BitRows(this);
        meter.charge(4L * count);
    }

    public int count() {
        return count;
    }

    public int candidate(int index) {
        return candidates[index];
    }

    public boolean isCandidate(int node) {
        return place[node] < count;
    }

    /** 1 for a candidate and 0 for any other node, for loops that are quicker without a branch. */
    public int candidacy(int node) {
        return place[node] - count >>> 31;
    }

    public int chosenCount() {
        return chosenCount;
    }

    public boolean isChosen(int node) {
        for (int i = 0; i < chosenCount; i++) {
            if (chosen[i] == node) {
                return true;
            }
        }
        return false;
    }

    public int picksLeft() {
        return chosen.length - chosenCount;
    }

    public int chosen(int index) {
        return chosen[index];
    }

    public long gain(int node) {
        return gain[node];
    }

    public long pull(int node) {
        return gain[node] - model.nodeTerm(node);
    }

    public boolean isNear(int node) {
        return contacts[node] > 0;
    }

    /** The value of the chosen set. */
    public long value() {
        return value;
    }

    public long cutoffValue() {
        return need;
    }

    /** The candidates and the chosen nodes, ascending. */
    public int[] remainingNodes() {
        int[] nodes = Arrays.copyOf(candidates, count + chosenCount);
        System.arraycopy(chosen, 0, nodes, count, chosenCount);
        Arrays.sort(nodes);
        return nodes;
    }

    /** The number of marks. */
    public int depth() {
        return marks.size() / 4;
    }

    /** Marks the state that the matching {@link #pop} returns to. */
    public void push() {
        marks.add(count);
        marks.add(chosenCount);
        marks.add(edges.mark());
        marks.add(bits.mark());
    }

    public void pop() {
        bits.restore(marks.popInt());
        edges.restore(marks.popInt());
        for (int earlier = marks.popInt(); chosenCount > earlier; ) {
            int node = chosen[--chosenCount];
            spread(node, -1);
            value -= gain[node];
        }
        count = marks.popInt();
    }

    /** Removes a candidate. The last candidate takes its place, so loops that drop run from the end. */
    public void drop(int node) {
        moveTo(node, --count);
    }

    /** Drops all candidates but the listed ones, in time that depends only on their number. */
    public void keepOnly(int[] nodes, int length) {
        for (int i = 0; i < length; i++) {
            moveTo(nodes[i], i);
        }
        count = length;
    }

    private void moveTo(int node, int index) {
        int other = candidates[index];
        candidates[place[node]] = other;
        place[other] = place[node];
        candidates[index] = node;
        place[node] = index;
    }

    /** Chooses a candidate. */
    public void take(int node) {
        drop(node);
        chosen[chosenCount++] = node;
        value += gain[node];
        spread(node, 1);
    }

    private void spread(int node, int sign) {
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            gain[other] += sign * model.pair(slot);
            contacts[other] += sign;
        }
        meter.charge(model.degree(node));
    }

    /** Offers the chosen set, which must be complete, to the incumbent. */
    public void offer() {
        cutoff.incumbent().offer(model, chosen, value);
    }

    /** Begins a round of rules: reads the cutoff afresh, and forgets the last round's bound. */
    public void open() {
        need = cutoff.value();
        bound = Long.MAX_VALUE;
        suggestion = NO_NODE;
    }

    /** No set here that reaches the cutoff is worth more. */
    public long bound() {
        return bound;
    }

    /** Records a bound, and tells whether it leaves room for the cutoff. */
    public boolean limit(long newBound) {
        bound = Math.min(bound, newBound);
        return newBound >= need;
    }

    /** The candidate that a rule would like the search to branch on, or {@link #NO_NODE}. */
    public int suggestion() {
        return suggestion;
    }

    public void suggest(int node) {
        suggestion = node;
    }

    /** The sum of the r largest loads of candidates. Afterwards {@link #leastPicked} gives the smallest of them. */
    public long largest(long[] loads) {
        for (int i = 0; i < count; i++) {
            ranked[i] = loads[candidates[i]];
        }
        int picks = picksLeft();
        Ranking.selectLargest(ranked, count, picks);
        long sum = 0;
        for (int i = 0; i < picks; i++) {
            sum += ranked[i];
        }
        meter.charge(2L * count + 20);
        return sum;
    }

    public long leastPicked() {
        long least = Long.MAX_VALUE;
        for (int i = picksLeft() - 1; i >= 0; i--) {
            least = Math.min(least, ranked[i]);
        }
        return least;
    }

    /**
     * Applies a bound of the form "any r picks add at most {@code constant} plus their loads".
     *
     * <p>The r largest loads give the bound, and the slack is its lead over the cutoff. Picking another candidate
     * displaces at best the r-th largest load, so one that is more than the slack below it is dropped. Likewise, one
     * that is more than the slack above the next largest cannot be left out, and is taken.
     */
    public boolean limitByLoads(long[] loads, long constant) {
        long total = value + constant + largest(loads);
        if (!limit(total)) {
            return false;
        }
        long slack = total - need;
        long dropBelow = leastPicked() - slack;
        long nextLargest = Long.MIN_VALUE;
        for (int i = picksLeft(); i < count; i++) {
            nextLargest = Math.max(nextLargest, ranked[i]);
        }
        long takeAbove = count > picksLeft() ? nextLargest + slack : Long.MAX_VALUE;
        for (int i = count - 1; i >= 0; i--) {
            int node = candidates[i];
            if (loads[node] < dropBelow) {
                drop(node);
            } else if (loads[node] > takeAbove) {
                take(node);
            }
        }
        return true;
    }
}
