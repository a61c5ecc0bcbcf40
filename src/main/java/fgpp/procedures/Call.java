package fgpp.procedures;

import fgpp.arguments.Form;
import fgpp.arguments.Goal;
import fgpp.arguments.Request;
import fgpp.arguments.RequestParser;
import fgpp.host.ArgumentViews;
import fgpp.host.CallFailure;
import fgpp.host.MemoryAccount;
import fgpp.host.TransactionHost;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.projection.Projection;
import fgpp.projection.Projector;
import fgpp.projection.SizeLimit;
import fgpp.rows.Answer;
import fgpp.rows.GroupRow;
import fgpp.rows.NodeRow;
import fgpp.rows.WriteRow;
import fgpp.solver.Solver;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.values.AnyValue;

/** The one path of every procedure: parse, project, solve, present. The forms differ only in the last step. */
record Call(
        Transaction transaction,
        GraphDatabaseService database,
        TerminationGuard guard,
        StatusDetailsAccessor statusLine,
        Function<Host, ArgumentViews> views,
        Supplier<MemoryAccount> accounts,
        boolean yieldsRelationships) {

    Stream<GroupRow> groups(Supplier<Goal> goal, AnyValue config) {
        return run(goal, config, Form.PLAIN, Answer::groupRows);
    }

    Stream<NodeRow> nodes(Supplier<Goal> goal, AnyValue config) {
        return run(goal, config, Form.STREAM, Answer::nodeRows);
    }

    Stream<WriteRow> write(Supplier<Goal> goal, AnyValue config) {
        return run(goal, config, Form.WRITE, Answer::write);
    }

    <R> Stream<R> run(Supplier<Goal> goal, AnyValue config, Form form, Function<Answer, List<R>> present) {
        // The rows outlive the graph and the search, until Cypher has read them, so they have their own account.
        MemoryAccount rowMemory = accounts.get();
        boolean handedOver = false;
        try (TransactionHost host = new TransactionHost(database, guard, statusLine, accounts.get())) {
            Request request = RequestParser.parse(goal.get(), views.apply(host).of(config), form, transaction, host);
            List<R> rows = present.apply(answer(request, host, rowMemory));
            handedOver = true;
            return rows.stream().onClose(rowMemory::close);
        } catch (BadInputException refusal) {
            throw CallFailure.badInput(String.valueOf(refusal.getMessage()));
        } finally {
            if (!handedOver) {
                rowMemory.close();
            }
        }
    }

    private Answer answer(Request request, TransactionHost host, MemoryAccount rowMemory) {
        long started = System.nanoTime();
        host.phase("projecting");
        Projection projection = new Projector(transaction, host, SizeLimit.STATED).project(request);
        long projected = System.nanoTime();

        host.phase("solving");
        Question question = request.goal().question(projection.objective(), projection.constraints());
        List<Group> groups = Solver.solve(projection.graph(), question, request.settings(), host);
        long solved = System.nanoTime();

        host.phase("returning");
        Answer.Timings timings = new Answer.Timings(
                TimeUnit.NANOSECONDS.toMillis(projected - started), TimeUnit.NANOSECONDS.toMillis(solved - projected));
        return new Answer(request, projection, groups, timings, host, rowMemory, yieldsRelationships);
    }
}
