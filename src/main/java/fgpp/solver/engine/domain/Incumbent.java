package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.GroundSet;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best set of one size that any thread has found. It also defines which sets a search looks for: their size and the
 * constraints on them.
 */
public final class Incumbent {
    /** Below the value of every set, yet far from overflow. */
    public static final long NONE = -(1L << 61);

    /** The value of {@link #missing} where sets must meet the constraints in full, and not just as subsets. */
    private static final int WHOLE = -1;

    private final GroundSet root;
    private final int size;
    /** How many nodes its sets lack of the call's k, or {@link #WHOLE}. */
    private final int missing;

    private final List<Constraint> constraints;
    private final ValueToBeat valueToBeat;
    private volatile long value = NONE;
    private int @Nullable [] nodes;

    /**
     * A set's <em>value to beat</em>: the value that another set must exceed to count as better. It differs from the set's own
     * value only where terms were rounded. The set is given in the root model's nodes.
     */
    public interface ValueToBeat {
        ValueToBeat FACE_VALUE = (set, value) -> value;

        long of(int[] set, long value);
    }

    private Incumbent(GroundSet root, int size, int missing, ValueToBeat valueToBeat) {
        this.root = root;
        this.size = size;
        this.missing = missing;
        this.valueToBeat = valueToBeat;
        constraints = constraintsOn(root);
    }

    /** For the sets of k nodes that meet the model's constraints. */
    public static Incumbent ofAllowedSets(GroundSet root, int k, ValueToBeat valueToBeat) {
        return new Incumbent(root, k, WHOLE, valueToBeat);
    }

    /** For a relaxation that holds every subset of {@code size} nodes of every allowed set of k. */
    public static Incumbent ofSubsets(GroundSet root, int size, int k) {
        return new Incumbent(root, size, k - size, ValueToBeat.FACE_VALUE);
    }

    public int size() {
        return size;
    }

    /** Whether this is made by {@link #ofSubsets}, so that what a search proves of it is a size bound. */
    public boolean ofSubsets() {
        return missing != WHOLE;
    }

    /** What its sets must meet, on the root or on a restriction of it. */
    public List<Constraint> constraintsOn(GroundSet model) {
        if (missing == WHOLE || model.constraints().isEmpty()) {
            return model.constraints();
        }
        List<Constraint> relaxed = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            Constraint kept = constraint.forSubsets(missing);
            if (kept != null) {
                relaxed.add(kept);
            }
        }
        return relaxed;
    }

    public boolean constrained() {
        return !constraints.isEmpty();
    }

    /** The {@link ValueToBeat} of the set, which is its value unless terms were rounded. */
    public long value() {
        return value;
    }

    /** The set in the root model's nodes. Never write to it. */
    public synchronized int @Nullable [] nodes() {
        return nodes;
    }

    /** Keeps the first {@link #size} nodes of {@code set}, whose value is given, if they are allowed and better. */
    public void offer(GroundSet model, int[] set, long setValue, Meter meter) {
        if (setValue <= value) {
            return;
        }
        int[] found = new int[size];
        for (int i = 0; i < size; i++) {
            found[i] = model.rootNode(set[i]);
        }
        assert root.value(found) == setValue : "a running sum equals its recount";
        for (Constraint constraint : constraints) {
            if (!constraint.accepts(found, meter)) {
                return;
            }
        }
        long toBeat = valueToBeat.of(found, setValue);
        synchronized (this) {
            if (toBeat > value) {
                nodes = found;
                value = toBeat;
            }
        }
    }

    /** Offers the set of another incumbent of the same size, on the same nodes. */
    public void offer(Incumbent other, Meter meter) {
        int[] set = other.nodes();
        if (set != null) {
            offer(root, set, root.value(set), meter);
        }
    }
}
