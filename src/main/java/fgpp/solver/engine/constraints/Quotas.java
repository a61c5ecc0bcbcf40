package fgpp.solver.engine.constraints;

import fgpp.problem.Decimals;
import fgpp.problem.Quota;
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
import java.util.List;

/** Turns a task's quotas into constraints: counts that share no node become {@link Categories}, the rest {@link LinearRows}. */
final class Quotas {
    /** A <em>family</em> is one {@link Categories}. Each costs a pass over the candidates in every bound. */
    private static final int MOST_FAMILIES = 2;

    /** The bytes of a row's objects, here and in {@link LinearRows}, beside its entries. */
    private static final long ROW_BYTES = 256;

    private Quotas() {}

    static List<Constraint> read(Choice task, FreeNodes free, Memory memory, Meter meter) {
        if (task.constraints().quotas().isEmpty()) {
            return List.of();
        }
        int k = task.k() - free.include().length;
        NodeSet included = new NodeSet(free.include(), task.graph().nodeCount());
        List<Categories.Builder> families = new ArrayList<>();
        List<Inequality> rows = new ArrayList<>();
        for (Quota quota : task.constraints().quotas()) {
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
            constraints.add(LinearRows.of(rows, free.size(), k, memory, meter));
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
