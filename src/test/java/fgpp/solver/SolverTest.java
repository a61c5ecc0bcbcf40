package fgpp.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Algorithm;
import fgpp.problem.Budget;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Objective;
import fgpp.problem.Question;
import fgpp.problem.Status;
import fgpp.testing.RandomGraphs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SolverTest {
    /** Only the clock's lower limit is checked, which no slow machine can break. */
    @Test
    void anOpenQuestionWithTopNIsUnknownOnlyOnceAllTimeIsUsed() {
        Graph graph = RandomGraphs.uniform(new Random(1), 400, 0.5, RandomGraphs.Weights.NONE);
        Question question = new Question(Objective.DENSEST_SUBGRAPH, 60, 1300.0, Constraints.NONE);
        Budget mostOfIt = Budget.of(0.9, Host.NONE);
        List<Group> groups = Solver.solve(graph, question, new Settings(Algorithm.AUTO, 3, 1, 1), Host.NONE);
        assertEquals(List.of(Status.UNKNOWN), groups.stream().map(Group::status).toList());
        assertTrue(mostOfIt.expired());
    }
}
