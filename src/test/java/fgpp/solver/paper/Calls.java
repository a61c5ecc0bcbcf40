package fgpp.solver.paper;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperMeter;
import java.util.List;
import java.util.Random;

/** Short ways into the paper's algorithms and their parts. */
public final class Calls {
    /** Far more than any test needs. */
    static final double AMPLE_SECONDS = 120;

    static final List<Algorithm> NAMED = List.of(
            Algorithm.DEG_ALG, Algorithm.FGPP_ALG, Algorithm.MAX_CUT_ALG, Algorithm.P_ALG, Algorithm.FAST_P_ALG);

    private static final double[] ALPHAS = {0, 0, 1, 1, -1, 2, -2, 3, 10, 0.1, -0.3, 0.5, 1.0 / 3};

    private Calls() {}

    public static Deadline ample() {
        return Deadline.of(AMPLE_SECONDS, Host.NONE);
    }

    public static PaperMeter meter() {
        return new PaperMeter(ample());
    }

    public static Task task(Graph graph, PairObjective objective, int k) {
        return new Task(new Scoring(graph, objective), k, Task.OPTIMISE, Constraints.NONE);
    }

    public static Instance instance(Graph graph, PairObjective objective, int k) {
        return new Instance(task(graph, objective, k), meter());
    }

    static Group solve(Algorithm algorithm, Graph graph, Question question) {
        return Solver.solve(graph, question, new Settings(algorithm, 1, AMPLE_SECONDS, 1), Host.NONE)
                .get(0);
    }

    static Question decision(PairObjective objective, int k, double p) {
        return new Question(objective, k, p, Constraints.NONE);
    }

    /** Any objective that the algorithm takes. */
    static PairObjective objectiveFor(Algorithm algorithm, Random random) {
        PairObjective objective;
        do {
            objective = new PairObjective(
                    ALPHAS[random.nextInt(ALPHAS.length)], ALPHAS[random.nextInt(ALPHAS.length)], random.nextBoolean());
        } while (!Classifier.applies(algorithm, objective));
        return objective;
    }
}
