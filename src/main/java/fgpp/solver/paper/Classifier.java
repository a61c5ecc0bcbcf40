package fgpp.solver.paper;

import fgpp.problem.BadInputException;
import fgpp.problem.Decimals;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.solver.paper.run.Shortcuts;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Which of the paper's algorithms answers a call, or why the one asked for cannot. */
public final class Classifier {
    /** In order of preference among equal bounds. */
    private static final List<Algorithm> ALGORITHMS = List.of(
            Algorithm.DEG_ALG, Algorithm.FGPP_ALG, Algorithm.MAX_CUT_ALG, Algorithm.FAST_P_ALG, Algorithm.P_ALG);

    private final Algorithm asked;
    private final Parameters parameters;
    private final List<Algorithm> applicable;

    /**
     * For all the sizes of one call.
     *
     * @throws BadInputException if the algorithm does not apply to it
     */
    public Classifier(Algorithm asked, Scoring scoring, Question question, int maxOverlap, Host host) {
        this.asked = asked;
        if (question.choice() != null) {
            throw refusal(
                    asked,
                    "with a map for k, as the paper's algorithms need the size. Use algorithm 'auto', or give k as a number or a list.");
        }
        refuseConditions(scoring.graph(), question.constraints(), maxOverlap);
        parameters = new Parameters(scoring, question, host);
        double leastWeight = -scoring.edgeWeights().mostTimes(-1);
        if (leastWeight < 0) {
            throw refusal(
                    asked,
                    "to negative weights, and an edge here weighs " + plain(leastWeight)
                            + ". Use algorithm 'auto', which takes weights of either sign.");
        }
        PairObjective objective = question.pairObjective();
        applicable =
                ALGORITHMS.stream().filter(each -> applies(each, objective)).toList();
        if (asked != Algorithm.FPT && !applicable.contains(asked)) {
            String others =
                    applicable.stream().map(each -> "'" + each.word() + "', ").collect(Collectors.joining());
            throw refusal(
                    asked,
                    "to mode '%s' with alpha1 = %s and alpha2 = %s: it needs %s. Use algorithm %s'fpt' or 'auto'."
                            .formatted(
                                    objective.maximise() ? "max" : "min",
                                    plain(objective.alpha1()),
                                    plain(objective.alpha2()),
                                    need(asked),
                                    others));
        }
    }

    private void refuseConditions(Graph graph, Constraints constraints, int maxOverlap) {
        refuseKey(constraints.connected(), "connected", ": true");
        refuseKey(!constraints.quotas().isEmpty(), "quotas", "");
        refuseKey(maxOverlap > 0, "maxOverlap", ": " + maxOverlap);
        refuseKey(constraints.minInnerDegree() > 0, "minInnerDegree", ": " + constraints.minInnerDegree());
        refuseKey(constraints.joinsPairs(), "minPairWeight", ": " + plain(constraints.minPairWeight()));
        refuseKey(constraints.limitsPairs(), "maxPairWeight", ": " + plain(constraints.maxPairWeight()));
        if (graph.hasNodeWeights()) {
            throw refusal(
                    asked,
                    "to node weights, as the paper's algorithms count edges only. Use algorithm 'auto', or leave the node weights out.");
        }
        if (graph.directed()) {
            throw refusal(
                    asked,
                    "to directed edges, as the paper's algorithms count an edge alike from both ends. Use algorithm 'auto', or leave orientation out.");
        }
    }

    private void refuseKey(boolean given, String key, String value) {
        if (given) {
            throw refusal(
                    asked,
                    "with " + key + value + ", as the paper's algorithms build a set from separate pieces."
                            + " Use algorithm 'auto', or leave " + key + " out.");
        }
    }

    /** The algorithm asked for, or for {@code fpt} the one with the smallest bound at this size. */
    public Method choose(int k) {
        Comparator<Algorithm> byBound = Comparator.comparingDouble(each -> parameters.log2Bound(each, k));
        return create(asked == Algorithm.FPT ? Collections.min(applicable, byBound) : asked, Shortcuts.ON);
    }

    /** One of the five named algorithms, with no check that it applies. */
    public static Method create(Algorithm algorithm, Shortcuts shortcuts) {
        return switch (algorithm) {
            case DEG_ALG -> new DegAlg(shortcuts);
            case FGPP_ALG -> new FgppAlg(shortcuts);
            case MAX_CUT_ALG -> new MaxCutAlg(shortcuts);
            case P_ALG -> new PAlg(shortcuts);
            case FAST_P_ALG -> new FastPAlg(shortcuts);
            case AUTO, FPT -> throw new IllegalArgumentException(algorithm + " is not in the paper");
        };
    }

    /** Judged on the maximising form, so that negating both alphas and the mode changes nothing. */
    public static boolean applies(Algorithm algorithm, PairObjective objective) {
        double inner = objective.sign() * objective.alpha1();
        double cut = objective.sign() * objective.alpha2();
        // In decimals, as the score is.
        int pair = Decimals.shortest(inner).compareTo(Decimals.shortest(cut).multiply(BigDecimal.valueOf(2)));
        return switch (algorithm) {
            case DEG_ALG -> pair <= 0;
            case MAX_CUT_ALG -> inner == 0 && cut > 0;
            case P_ALG -> inner <= 0 && cut < 0;
            case FAST_P_ALG -> inner <= 0 && cut < 0 && pair >= 0;
            case FGPP_ALG, FPT, AUTO -> true;
        };
    }

    private static String need(Algorithm algorithm) {
        return switch (algorithm) {
            case DEG_ALG ->
                "a degrading problem, which is 'max' with alpha1 <= 2 * alpha2 or 'min' with alpha1 >= 2 * alpha2";
            case MAX_CUT_ALG -> "a largest cut, which is 'max' with alpha1 = 0 and alpha2 > 0";
            case P_ALG -> "'min' with alpha1 >= 0 and alpha2 > 0";
            case FAST_P_ALG -> "'min' with alpha2 > 0 and 0 <= alpha1 <= 2 * alpha2";
            case FGPP_ALG, FPT, AUTO -> throw new IllegalArgumentException(algorithm + " takes any alphas");
        };
    }

    private static BadInputException refusal(Algorithm asked, String reason) {
        return new BadInputException("algorithm '" + asked.word() + "' does not apply " + reason);
    }

    private static String plain(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }
}
