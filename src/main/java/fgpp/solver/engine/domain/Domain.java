package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A {@link Selection} for a sum over pairs. It also keeps the value of the chosen set, the gains and the live edges. */
public final class Domain extends Selection implements PairDecisions, Audit.Region {
    public final Model model;
    public final Cutoff cutoff;
    public final Context context;
    public final HeavyEdges heavy;
    public final LiveEdges edges;
    public final BitRows bits;

    /** For every node, the number of its edges to the chosen set. */
    public final int[] contacts;

    /** Each node's term plus its pair terms with the chosen set. Kept for every node, the chosen ones too. */
    private final long[] gain;

    private final float[] strength;
    private final IntArrayList marks = new IntArrayList();
    private long value;

    public Domain(Model model, Cutoff cutoff, HeavyEdges heavy, Context context, Memory memory, Meter meter) {
        super(model, cutoff.incumbent(), memory, meter);
        this.model = model;
        this.cutoff = cutoff;
        this.heavy = heavy;
        this.context = context;
        gain = memory.longs(model.size());
        Arrays.setAll(gain, model::nodeTerm);
        contacts = memory.ints(model.size());
        memory.reserve(4L * model.size());
        strength = new float[model.size()];
        edges = new LiveEdges(this, model, memory);
        bits = new BitRows(this);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Cutoff cutoff() {
        return cutoff;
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

    @Override
    public long value() {
        return value;
    }

    @Override
    public void push() {
        super.push();
        marks.add(edges.mark());
        marks.add(bits.mark());
    }

    @Override
    public void pop() {
        bits.restore(marks.popInt());
        edges.restore(marks.popInt());
        super.pop();
    }

    @Override
    protected void taken(int node) {
        value += gain[node];
        spread(node, 1);
    }

    @Override
    protected void released(int node) {
        spread(node, -1);
        value -= gain[node];
    }

    private void spread(int node, int sign) {
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            gain[other] += sign * model.pair(slot);
            contacts[other] += sign;
        }
        meter.charge(model.degree(node));
    }

    @Override
    public void tryInOrder(int[] nodes, int length) {
        push();
        for (int i = 0; i < length && picksLeft() > 0; i++) {
            if (mayPickNext(nodes[i])) {
                take(nodes[i]);
            }
        }
        if (picksLeft() == 0) {
            offer();
        }
        pop();
        meter.charge(4L * length);
    }

    /** Offers the chosen set, which must be complete, to the incumbent. */
    public void offer() {
        offer(value);
    }

    /** Begins a round of bounds with the cutoff as it is now. */
    public void open() {
        open(cutoff.value());
    }

    /**
     * A candidate's <em>strength</em>: about how much its pair terms with the other candidates add, as a bound last noted
     * it. They only order the candidates for branching, so they may be stale or missing without harm to a proof.
     */
    public float strength(int node) {
        return strength[node];
    }

    public void noteStrength(int node, long sum) {
        strength[node] = (float) sum;
    }
}
