package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Model;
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
 * One node of a search: the chosen set, the candidates for the remaining picks, and the best bound on it so far. Every
 * change can be undone, and dropping a candidate takes constant time.
 */
public final class Domain implements Decisions, Audit.Region {
    public static final int NO_NODE = -1;

    public final Model model;
    public final Cutoff cutoff;
    public final Context context;
    public final Memory memory;
    public final Meter meter;
    public final HeavyEdges heavy;
    public final LiveEdges edges;
    public final BitRows bits;

    /** For every node, the number of its edges to the chosen set. */
    public final int[] contacts;

    /** The candidates come first; behind them are the other nodes, latest removal first. */
    private final int[] candidates;

    /** Each node's term plus its pair terms with the chosen set. Kept for every node, the chosen ones too. */
    private final long[] gain;

    private final int[] chosen;
    private final int[] place;
    private final long[] loads;
    private final float[] ties;
    private final Trackers trackers;
    private final Propagator[] propagators;
    private final Propagator[] pricers;
    private final IntArrayList marks = new IntArrayList();
    private long[] ranked = new long[0];
    private int count;
    private int chosenCount;
    private long value;
    private long cutoffValue;
    private long bound;
    private int suggestion = NO_NODE;

    public Domain(Model model, Cutoff cutoff, HeavyEdges heavy, Context context, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.heavy = heavy;
        this.context = context;
        this.memory = memory;
        this.meter = meter;
        count = model.size();
        candidates = Ranking.all(count, memory);
        place = Ranking.all(count, memory);
        gain = memory.longs(count);
        Arrays.setAll(gain, model::nodeTerm);
        contacts = memory.ints(count);
        chosen = memory.ints(cutoff.size());
        loads = memory.longs(count);
        memory.reserve(4L * count);
        ties = new float[count];
        edges = new LiveEdges(this);
        bits = new BitRows(this);
        trackers = cutoff.trackers(model, memory, meter);
        propagators = trackers.propagators(this, memory);
        pricers = Arrays.stream(propagators).filter(Propagator::prices).toArray(Propagator[]::new);
        meter.charge(4L * count);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Cutoff cutoff() {
        return cutoff;
    }

    /** The constraints on the sets that this search looks for. */
    public List<Constraint> constraints() {
        return cutoff.incumbent().constraintsOn(model);
    }

    /** The propagator of one of {@link #constraints}. */
    public Propagator propagator(int constraint) {
        return propagators[constraint];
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

    @Override
    public long gain(int node) {
        return gain[node];
    }

    public long pull(int node) {
        return gain[node] - model.nodeTerm(node);
    }

    public boolean isNear(int node) {
        return contacts[node] > 0;
    }

    /**
     * Whether the constraints admit and invite a candidate. Every allowed set here picks at least one such candidate,
     * so a search need branch on no other.
     */
    public boolean mayPickNext(int node) {
        return trackers.invites(node) && trackers.admits(node);
    }

    @Override
    public long value() {
        return value;
    }

    @Override
    public long cutoffValue() {
        return cutoffValue;
    }

    /** The candidates and the chosen nodes, ascending. */
    public int[] remainingNodes() {
        NodeSet taken = new NodeSet(Arrays.copyOf(chosen, chosenCount), model.size());
        return IntStream.range(0, model.size())
                .filter(node -> isCandidate(node) || taken.contains(node))
                .toArray();
    }

    /** The number of {@link #push}es that have not been undone. */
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
            trackers.remove(node);
            spread(node, -1);
            value -= gain[node];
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
        value += gain[node];
        trackers.add(node);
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
        cutoff.incumbent().offer(model, chosen, value, meter);
    }

    /** Begins a round of bounds: reads the cutoff afresh, and forgets the last round's bound. */
    public void open() {
        cutoffValue = cutoff.value();
        bound = Long.MAX_VALUE;
        suggestion = NO_NODE;
    }

    /** No set here that reaches the cutoff is worth more. */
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

    /**
     * A candidate's <em>ties</em>: about how much its pair terms with the other candidates add, as a bound last noted
     * it. They only order the candidates for branching, so they may be stale or missing without harm to a proof.
     */
    public float ties(int node) {
        return ties[node];
    }

    public void noteTies(int node, long sum) {
        ties[node] = (float) sum;
    }

    @Override
    public long[] loads() {
        return loads;
    }

    /** Whether any constraint takes part in {@link #price} and {@link #mostFromPartners}. */
    public boolean priced() {
        return pricers.length > 0;
    }

    /** Moves the constraints into the loads, one after another; see {@link Propagator#price}. */
    public long price() {
        long constant = 0;
        for (Propagator pricer : pricers) {
            constant += pricer.price(loads);
        }
        return constant;
    }

    /** The least of the constraints' limits; see {@link Propagator#mostFromPartners}. */
    public long mostFromPartners(int node, int[] partners, long[] terms, int length, long @Nullable [] prices) {
        long most = Long.MAX_VALUE;
        for (Propagator pricer : pricers) {
            most = Math.min(most, pricer.mostFromPartners(node, partners, terms, length, prices));
        }
        return most;
    }

    /** The sum of the r largest loads of candidates. Afterwards {@link #leastPicked} gives the smallest of them. */
    public long largestLoads() {
        if (ranked.length < count) {
            ranked = memory.longs((int) Math.min(model.size(), 4L * count));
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
        long total = value + constant + price() + largestLoads();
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
