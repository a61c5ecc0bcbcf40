package fgpp.solver.engine.constraints;

import fgpp.problem.Decimals;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Quota;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Turns a task's quotas and pair limits into constraints. Counts that share no node become {@link Categories}, many
 * overlapping counts of at most one join the pair limits as {@link Conflicts}, and the rest become {@link LinearRows}.
 */
final class Quotas {
    /** A <em>family</em> is one {@link Categories}. Each costs a pass over the candidates in every bound. */
    private static final int MOST_FAMILIES = 2;

    /** The bytes of a row's objects, here and in {@link LinearRows}, beside its entries. */
    private static final long ROW_BYTES = 256;

    /** A larger quota has too many pairs to list as conflicts, and so have more quotas than make this many in all. */
    private static final int LARGEST_CLIQUE = 256;

    private static final long MOST_PAIRS = 1 << 25;

    /** So few counts beyond the families are priced well enough as rows. */
    private static final int FEW_ROWS = 4;

    private Quotas() {}

    static List<Constraint> read(Choice task, FreeNodes free, Memory memory, Meter meter) {
        List<Quota> exclusive = new ArrayList<>();
        List<Quota> others = new ArrayList<>();
        long pairs = 0;
        for (Quota quota : task.constraints().quotas()) {
            boolean listed = pairs < MOST_PAIRS && isExclusive(quota, task.graph());
            pairs += listed ? (long) quota.nodes().length * quota.nodes().length : 0;
            (listed ? exclusive : others).add(quota);
        }
        if (misfits(exclusive) <= (task.constraints().limitsPairs() ? 0 : FEW_ROWS)) {
            exclusive = List.of();
            others = task.constraints().quotas();
        }
        List<Constraint> constraints = others.isEmpty() ? new ArrayList<>() : linear(others, task, free, memory, meter);
        constraints.addAll(ConflictReader.read(task.constraints(), exclusive, free, memory, meter));
        return constraints;
    }

    /** Whether a quota says just that at most one of a few nodes, none of them blank, is chosen. */
    private static boolean isExclusive(Quota quota, Graph graph) {
        int[] nodes = quota.nodes();
        return quota.amounts() == null
                && quota.min() <= 0
                && Math.floor(quota.max()) == 1
                && nodes.length > 1
                && nodes.length <= LARGEST_CLIQUE
                && !graph.isBlank(nodes[nodes.length - 1]);
    }

    /**
     * How many of the quotas no family would take. Quotas on two nodes may use only the first family, since a second
     * family of pairs bounds too weakly.
     */
    private static int misfits(List<Quota> quotas) {
        BitSet[] taken = new BitSet[MOST_FAMILIES];
        Arrays.setAll(taken, family -> new BitSet());
        int misfits = 0;
        for (Quota quota : quotas) {
            int families = quota.nodes().length == 2 ? 1 : MOST_FAMILIES;
            int family = 0;
            while (family < families && Arrays.stream(quota.nodes()).anyMatch(taken[family]::get)) {
                family++;
            }
            if (family < families) {
                Arrays.stream(quota.nodes()).forEach(taken[family]::set);
            } else if (++misfits > FEW_ROWS) {
                break;
            }
        }
        return misfits;
    }

    private static List<Constraint> linear(
            List<Quota> quotas, Choice task, FreeNodes free, Memory memory, Meter meter) {
        int k = task.k() - free.include().length;
        NodeSet included = new NodeSet(free.include(), task.graph().nodeCount());
        List<Categories.Builder> families = new ArrayList<>();
        List<Inequality> rows = new ArrayList<>();
        boolean sums = false;
        for (Quota quota : quotas) {
            meter.charge(100);
            IntArrayList nodes = new IntArrayList();
            DoubleArrayList amounts = new DoubleArrayList();
            BigDecimal used = BigDecimal.ZERO;
            for (int place = 0; place < quota.nodes().length; place++) {
                int node = free.fromGraph(quota.nodes()[place]);
                if (node >= 0 && quota.amount(place) != 0) {
                    nodes.add(node);
                    amounts.add(quota.amount(place));
                } else if (included.contains(quota.nodes()[place])) {
                    used = used.add(Decimals.shortest(quota.amount(place)));
                }
                meter.charge(10);
            }
            if (quota.amounts() == null && addCount(quota, nodes, used.intValue(), k, families, free.size(), memory)) {
                continue;
            }
            sums |= quota.amounts() != null;
            int sides = Double.isFinite(quota.min()) && Double.isFinite(quota.max()) ? 2 : 1;
            memory.reserve(24L * nodes.size() + sides * ROW_BYTES);
            Inequality sum = new Inequality(nodes.toIntArray(), amounts.toDoubleArray(), used.negate());
            if (quota.max() < Double.POSITIVE_INFINITY) {
                rows.add(sum.raisedBy(quota.max()));
            }
            if (quota.min() > Double.NEGATIVE_INFINITY) {
                rows.add(sum.raisedBy(quota.min()).reversed());
            }
        }
        List<Constraint> constraints = new ArrayList<>();
        families.forEach(family -> constraints.add(family.build(k)));
        if (!rows.isEmpty()) {
            // Constraints are priced in order. A sum goes first, since a family's multipliers make the largest loads
            // equal and so hide which nodes the sum must price.
            constraints.add(sums ? 0 : constraints.size(), LinearRows.of(rows, free.size(), k, memory, meter));
        }
        return constraints;
    }

    /** Tells whether the quota is dealt with: every set meets it, or a family has taken it. */
    private static boolean addCount(
            Quota quota,
            IntArrayList nodes,
            int used,
            int k,
            List<Categories.Builder> families,
            int size,
            Memory memory) {
        int min = (int) Math.max(0, Math.min(k + 1, Math.ceil(quota.min()) - used));
        int max = (int) Math.max(-1, Math.min(k, Math.floor(quota.max()) - used));
        if (min == 0 && max >= Math.min(k, nodes.size())) {
            return true;
        }
        for (int family = 0; family < MOST_FAMILIES; family++) {
            if (family == families.size()) {
                families.add(new Categories.Builder(size, memory));
            }
            if (families.get(family).add(nodes, min, max)) {
                return true;
            }
        }
        return false;
    }
}
