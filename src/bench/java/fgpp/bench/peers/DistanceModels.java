package fgpp.bench.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import fgpp.bench.cases.Instance;
import fgpp.problem.question.SiteObjective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The usual models of the three problems on distances, for {@link CpSat}. */
final class DistanceModels {
    /** Numbers that are not whole are scaled so that the largest is this, and then rounded. */
    private static final double LARGEST = 1e12;

    private DistanceModels() {}

    static void addObjective(Instance instance, CpModel model, BoolVar[] chosen) {
        if (!(instance.objective() instanceof SiteObjective objective)) {
            addDispersion(instance, model, chosen);
        } else if (objective.covers()) {
            addCoverage(instance, objective, model, chosen);
        } else {
            addMedoids(instance, objective, model, chosen);
        }
    }

    /** Church and ReVelle: a target counts only if one of its sites is chosen. */
    private static void addCoverage(Instance instance, SiteObjective objective, CpModel model, BoolVar[] chosen) {
        List<List<Literal>> clauses = Stream.<List<Literal>>generate(ArrayList::new)
                .limit(chosen.length)
                .toList();
        for (int site : instance.candidates()) {
            for (int target : PlainHeuristics.covered(instance, objective.radius(), site)) {
                clauses.get(target).add(chosen[site]);
            }
        }
        double scale = scale(objective.targetWeights());
        LinearExprBuilder weight = LinearExpr.newBuilder();
        for (int target = 0; target < chosen.length; target++) {
            BoolVar covered = model.newBoolVar("");
            clauses.get(target).add(covered.not());
            model.addBoolOr(clauses.get(target));
            weight.addTerm(covered, Math.round(scale * objective.targetWeights()[target]));
        }
        model.maximize(weight);
    }

    /** ReVelle and Swain: each target is assigned to one chosen site. */
    private static void addMedoids(Instance instance, SiteObjective objective, CpModel model, BoolVar[] chosen) {
        int[] sites = instance.candidates();
        double[][] costs = Arrays.stream(sites)
                .mapToObj(PlainHeuristics.costs(instance, objective))
                .toArray(double[][]::new);
        double scale = scale(costs);
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (int target = 0; target < chosen.length; target++) {
            Literal[] assigned = new Literal[sites.length];
            for (int i = 0; i < sites.length; i++) {
                assigned[i] = model.newBoolVar("");
                model.addImplication(assigned[i], chosen[sites[i]]);
                total.addTerm(assigned[i], Math.round(scale * costs[i][target]));
            }
            model.addExactlyOne(assigned);
        }
        model.minimize(total);
    }

    /** Kuby: each chosen pair limits the least distance. */
    private static void addDispersion(Instance instance, CpModel model, BoolVar[] chosen) {
        int[] sites = instance.candidates();
        double[][] rows = Arrays.stream(sites)
                .mapToObj(site -> instance.distances().from(site))
                .toArray(double[][]::new);
        double scale = scale(rows);
        IntVar least = model.newIntVar(0, (long) LARGEST, "");
        for (int i = 0; i < sites.length; i++) {
            for (int j = 0; j < i; j++) {
                model.addLessOrEqual(least, Math.round(scale * rows[i][sites[j]]))
                        .onlyEnforceIf(new Literal[] {chosen[sites[i]], chosen[sites[j]]});
            }
        }
        model.maximize(least);
    }

    private static double scale(double[]... numbers) {
        double largest =
                Arrays.stream(numbers).flatMapToDouble(Arrays::stream).max().orElse(0);
        boolean whole = Arrays.stream(numbers).flatMapToDouble(Arrays::stream).allMatch(x -> x == Math.rint(x));
        return whole && largest <= LARGEST ? 1 : LARGEST / largest;
    }
}
