package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.LinearRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The constraints' linear rows, as the {@link SemidefiniteBound} poses them. The chosen nodes' amounts come off each limit. A
 * stand-in has the least amount of any candidate in the periphery, so every allowed set still meets the row.
 */
final class SignRows {
    /** Each row costs a pass over the nodes in every iteration. Leaving rows out only loosens the bound. */
    private static final int MOST_ROWS = 64;

    private final Domain domain;
    private final Periphery periphery;
    private final List<LinearRow> rows;

    SignRows(Domain domain, Periphery periphery) {
        this.domain = domain;
        this.periphery = periphery;
        List<LinearRow> all = new ArrayList<>();
        for (Constraint constraint : domain.constraints()) {
            all.addAll(constraint.linearRows(domain.memory));
        }
        all.sort(Comparator.comparingInt(row -> -row.nodes().length));
        rows = List.copyOf(all.subList(0, Math.min(MOST_ROWS, all.size())));
    }

    int count() {
        return rows.size();
    }

    /**
     * Poses the rows on a problem of {@code size} nodes, whose stand-ins begin at {@code centreCount}.
     *
     * @param numbers for each candidate in the centre, its number in the problem
     */
    void pose(Inequalities inequalities, int[] numbers, int centreCount, int size) {
        double[] amounts = new double[size];
        for (int number = 0; number < rows.size(); number++) {
            LinearRow row = rows.get(number);
            Arrays.fill(amounts, 0);
            long limit = row.limit();
            long least = Long.MAX_VALUE;
            int unlisted = domain.count() - centreCount;
            double unit = Math.max(
                    1,
                    Arrays.stream(row.amounts())
                            .mapToDouble(Math::abs)
                            .average()
                            .orElse(1));
            for (int i = 0; i < row.nodes().length; i++) {
                int node = row.nodes()[i];
                if (domain.isChosen(node)) {
                    limit -= row.amounts()[i];
                } else if (domain.isCandidate(node) && periphery.inCentre(node)) {
                    amounts[numbers[node]] = row.amounts()[i] / unit;
                } else if (domain.isCandidate(node)) {
                    least = Math.min(least, row.amounts()[i]);
                    unlisted--;
                }
            }
            Arrays.fill(amounts, centreCount, size, (unlisted > 0 ? Math.min(0, least) : least) / unit);
            inequalities.set(number, amounts, limit / unit);
            domain.meter.charge(2L * row.nodes().length + size);
        }
    }
}
