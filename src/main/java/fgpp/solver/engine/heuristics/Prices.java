package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Random Lagrangian prices for what nodes use of a budget. Without them, a greedy build spends the budget on its first few
 * nodes and has to fill up with the cheapest.
 */
final class Prices {
    private static final int MOST_ROWS = 8;
    private static final double HIGHEST = 0x1p55;

    private final List<LinearRow> rows = new ArrayList<>();
    private final long[] prices;

    /** Leaves out the rows that only count nodes, since a greedy build meets those well by itself. */
    Prices(List<Constraint> constraints, int size, Memory memory) {
        try (Memory scratch = memory.part()) {
            for (Constraint constraint : constraints) {
                for (LinearRow row : constraint.linearRows(scratch)) {
                    if (Arrays.stream(row.amounts()).anyMatch(amount -> amount != row.amounts()[0])) {
                        memory.reserve(12L * row.nodes().length);
                        rows.add(row);
                    }
                }
            }
        }
        prices = memory.longs(rows.isEmpty() ? 0 : size);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** New prices, by node. In each row, what a set uses costs from an eighth to eight times what its members gain, or nothing. */
    long[] draw(int[] set, double gains, SplittableRandom random, Meter meter) {
        Arrays.fill(prices, 0);
        NodeSet members = new NodeSet(set, prices.length);
        int drawn = Math.min(MOST_ROWS, rows.size());
        for (int i = 0; i < drawn; i++) {
            LinearRow row = rows.get(rows.size() > MOST_ROWS ? random.nextInt(rows.size()) : i);
            double used = 1;
            for (int at = 0; at < row.nodes().length; at++) {
                used += members.contains(row.nodes()[at]) ? Math.abs(row.amounts()[at]) : 0;
            }
            double rate = random.nextInt(5) == 0 ? 0 : gains / used / drawn * Math.pow(2, random.nextDouble(-3, 3));
            for (int at = 0; at < row.nodes().length; at++) {
                prices[row.nodes()[at]] += (long) Math.max(-HIGHEST, Math.min(HIGHEST, rate * row.amounts()[at]));
            }
            meter.charge(3L * row.nodes().length);
        }
        return prices;
    }
}
