package fgpp.bench.database;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Progress;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The query, the config and the rows of a call of one of the six problems, on what {@link Database} has stored. */
public final class CypherCall {
    private CypherCall() {}

    /** Takes the parameters {@code k} and {@code config}. */
    public static String query(Problem problem) {
        return "CALL fgpp." + problem + "($k, $config) YIELD nodes, objective, bound, status"
                + " RETURN [n IN nodes | n.i] AS chosen, objective, bound, status";
    }

    /** What the case needs, and only those settings that differ from the defaults. */
    public static Map<String, Object> config(Instance instance, Settings settings) {
        Map<String, Object> config = new HashMap<>();
        Metric metric = instance.asked().metric();
        if (metric != null) {
            config.put("vectorProperty", "v");
            config.put("metric", metric.name());
        } else if (instance.graph().weighted()) {
            config.put("relationshipWeightProperty", "w");
        }
        if (instance.constraints().connected()) {
            config.put("connected", true);
        }
        if (settings.timeLimitSeconds() != Settings.DEFAULT_SECONDS) {
            config.put("timeLimitSeconds", settings.timeLimitSeconds());
        }
        if (settings.concurrency() != Settings.threads(Settings.DEFAULT_THREADS)) {
            config.put("concurrency", settings.concurrency());
        }
        return config;
    }

    public static Outcome run(Database database, Instance instance, Settings settings) {
        Database.Timed call = database.time(
                query(instance.asked().problem()), Map.of("k", instance.k(), "config", config(instance, settings)));
        return Outcome.checked(instance, List.of(answer(call.row())), call.seconds(), 0);
    }

    public static Answer answer(Map<String, Object> row) {
        return answer(row, stored -> stored);
    }

    /** For a call on some of the stored nodes, whose numbers in the instance {@code node} gives. */
    public static Answer answer(Map<String, Object> row, IntUnaryOperator node) {
        Status status = Status.valueOf(String.valueOf(row.get("status")));
        double bound = row.get("bound") instanceof Double given ? given : Double.NaN;
        if (status.hasSet()
                && row.get("chosen") instanceof List<?> chosen
                && row.get("objective") instanceof Double objective) {
            int[] nodes = chosen.stream()
                    .mapToInt(stored -> ((Number) stored).intValue())
                    .map(node)
                    .toArray();
            return new Answer(status, nodes, objective, bound);
        }
        if (status.hasSet()) {
            throw new IllegalStateException("a row lacks its set or its objective: " + row);
        }
        return Answer.withoutSet(status, bound);
    }

    /** Stores each graph in a database of its own, and does the work on each of its cases there. */
    public static <R> List<R> inDatabases(Graphs graphs, List<Case> cases, BiFunction<Database, Instance, R> work)
            throws IOException {
        Map<String, List<Case>> byGraph = cases.stream()
                .collect(Collectors.groupingBy(Case::graphLabel, LinkedHashMap::new, Collectors.toList()));
        List<R> results = new ArrayList<>();
        try (Progress progress = new Progress(cases.size())) {
            for (List<Case> ofGraph : byGraph.values()) {
                try (Database database = new Database()) {
                    store(database, graphs, ofGraph.get(0));
                    for (Case asked : ofGraph) {
                        progress.next(asked);
                        results.add(work.apply(database, graphs.instance(asked)));
                    }
                }
            }
        }
        return results;
    }

    private static void store(Database database, Graphs graphs, Case asked) {
        Metric metric = asked.metric();
        if (metric == null) {
            database.store(graphs.load(asked), "N");
        } else {
            double[][] vectors = graphs.vectors(asked.graph(), metric);
            database.store(vectors, IntStream.range(0, vectors.length).toArray(), "N");
        }
    }
}
