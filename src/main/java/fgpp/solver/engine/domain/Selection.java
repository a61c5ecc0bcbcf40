package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.GroundSet;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One node of a search for any objective: the chosen set, the candidates for the remaining picks, and the best bound on
 * it so far. Every change can be undone, and dropping a candidate takes constant time. An objective that keeps state of
 * its own extends this class.
 */
public class Selection implements Decisions {
    public static final int NO_NODE = -1;

    public final Memory memory;
    public final Meter meter;

    private final GroundSet ground;
    private final Incumbent incumbent;

    /** The candidates come first; behind them are the other nodes, latest removal first. */
    private final int[] candidates;

    private final int[] chosen;
    private final int[] place;
    private final long[] loads;
    private final Trackers trackers;
    private final IntArrayList marks = new IntArrayList();

    /** Made at their first use, since they may read the state of a subclass. */
    private Propagator @Nullable [] propagators;

    private Propagator @Nullable [] pricers;
    private long[] ranked = new long[0];
    private int count;
    private int chosenCount;
    private long cutoffValue;
    private long bound;
    private int suggestion = NO_NODE;

    /** Starts with every node as a candidate. The incumbent gives the size and the constraints. */
    public Selection(GroundSet ground, Incumbent incumbent, Memory memory, Meter meter) {
        this.ground = ground;
        this.incumbent = incumbent;
        this.memory = memory;
        this.meter = meter;
        count = ground.size();
        candidates = Ranking.all(count, memory);
        place = Ranking.all(count, memory);
        chosen = memory.ints(incumbent.size());
        loads = memory.longs(count);
        trackers = new Trackers(incumbent.constraintsOn(ground), incumbent.size(), memory, meter);
        meter.charge(4L * count);
    }

    /** The constraints on the sets that this search looks for. */
    public List<Constraint> constraints() {
        return incumbent.constraintsOn(ground);
    }

    /** The propagator of one of {@link #constraints}. */
    public Propagator propagator(int constraint) {
        return propagators()[constraint];
    }

    private Propagator[] propagators() {
        if (propagators == null) {
            propagators = trackers.propagators(this, memory);
        }
        return propagators;
    }

    private Propagator[] pricers() {
        if (pricers == null) {
            pricers = Arrays.stream(propagators()).filter(Propagator::prices).toArray(Propagator[]::new);
        }
        return pricers;
    }

    /**
     * Runs each constraint's propagator once, for as long as a choice is left. Returns false if no allowed set is left.
     */
    public boolean propagate() {
        for (Propagator propagator : propagators()) {
            if (picksLeft() > 1 && count > picksLeft() && !propagator.propagate()) {
                return false;
            }
        }
        return count >= picksLeft();
    }

    @Override
    public int size() {
        return candidates.length;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int candidate(int index) {
        return candidates[index];
    }

    @Override
    public boolean isCandidate(int node) {
        return place[node] < count;
    }

    /** 1 for a candidate and 0 for any other node, for loops that are quicker without a branch. */
    public int candidacy(int node) {
        return place[node] - count >>> 31;
    }

    @Override
    public int chosenCount() {
        return chosenCount;
    }

    @Override
    public int chosen(int index) {
        return chosen[index];
    }

    @Override
    public boolean isChosen(int node) {
        for (int i = 0; i < chosenCount; i++) {
            if (chosen[i] == node) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int picksLeft() {
        return chosen.length - chosenCount;
    }

    /**
     * Whether the constraints admit and invite a candidate. Every allowed set here picks at least one such candidate,
     * so a search need branch on no other.
     */
    public boolean mayPickNext(int node) {
        return trackers.invites(node) && trackers.admits(node);
    }

    /** 0, unless a subclass keeps the value of the chosen set. */
    @Override
    public long value() {
        return 0;
    }

    @Override
    public long cutoffValue() {
        return cutoffValue;
    }

    /** The candidates and the chosen nodes, ascending. */
    public int[] remainingNodes() {
        NodeSet taken = new NodeSet(Arrays.copyOf(chosen, chosenCount), size());
        return IntStream.range(0, size())
                .filter(node -> isCandidate(node) || taken.contains(node))
                .toArray();
    }

    /** The number of {@link #push}es that have not been undone. */
    public int depth() {
        return marks.size() / 2;
    }

    /** Marks the state that the matching {@link #pop} returns to. */
    public void push() {
        marks.add(count);
        marks.add(chosenCount);
    }

    public void pop() {
        for (int earlier = marks.popInt(); chosenCount > earlier; ) {
            int node = chosen[--chosenCount];
            trackers.remove(node);
            released(node);
        }
        count = marks.popInt();
    }

    @Override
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

    @Override
    public void take(int node) {
        drop(node);
        chosen[chosenCount++] = node;
        trackers.add(node);
        taken(node);
    }

    /** Hears that a node has joined the chosen set. */
    protected void taken(int node) {}

    /** Hears that the latest member has left the chosen set. */
    protected void released(int node) {}

    /** Offers the chosen set, which must be complete and have this value, to the incumbent. */
    public void offer(long value) {
        incumbent.offer(ground, chosen, value, meter);
    }

    /** Begins a round of bounds: sets the least value worth finding, and forgets the last round's bound. */
    public void open(long cutoff) {
        cutoffValue = cutoff;
        bound = Long.MAX_VALUE;
        suggestion = NO_NODE;
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public boolean limit(long newBound) {
        bound = Math.min(bound, newBound);
        return newBound >= cutoffValue;
    }

    /** The candidate that a bound would like the search to branch on, or {@link #NO_NODE}. */
    public int suggestion() {
        return suggestion;
    }

    @Override
    public void suggest(int node) {
        suggestion = node;
    }

    @Override
    public long[] loads() {
        return loads;
    }

    /** Whether any constraint takes part in {@link #price} and {@link #mostFromPartners}. */
    public boolean priced() {
        return pricers().length > 0;
    }

    /** Moves the constraints into the loads, one after another; see {@link Propagator#price}. */
    public long price() {
        long constant = 0;
        for (Propagator pricer : pricers()) {
            constant += pricer.price(loads);
        }
        return constant;
    }

    /** The least of the constraints' limits; see {@link Propagator#mostFromPartners}. */
    public long mostFromPartners(int node, int[] partners, long[] terms, int length, long @Nullable [] prices) {
        long most = Long.MAX_VALUE;
        for (Propagator pricer : pricers()) {
            most = Math.min(most, pricer.mostFromPartners(node, partners, terms, length, prices));
        }
        return most;
    }

    /** The sum of the r largest loads of candidates. Afterwards {@link #leastPicked} gives the smallest of them. */
    public long largestLoads() {
        if (ranked.length < count) {
            ranked = memory.longs((int) Math.min(size(), 4L * count));
        }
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
     * {@inheritDoc}
     *
     * <p>The constraints are priced in first. The bound is then the chosen set's value, plus the constants, plus the r
     * largest loads, and the <em>slack</em> is the bound less the cutoff.
     *
     * <p>Picking a candidate outside those r replaces at best the r-th largest load, so a candidate whose load is more
     * than the slack below that one is dropped. Leaving out one of the r brings in at best the (r + 1)-th largest load,
     * so a candidate whose load is more than the slack above that one is taken. Takes linear time in the candidates.
     */
    @Override
    public boolean limitByLoads(long constant) {
        long total = value() + constant + price() + largestLoads();
        if (!limit(total)) {
            return false;
        }
        long slack = total - cutoffValue;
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
