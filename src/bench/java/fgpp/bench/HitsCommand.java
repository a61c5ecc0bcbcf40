package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.DistanceCase;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.cases.Sample;
import fgpp.bench.cases.Vectors;
import fgpp.bench.database.CypherCall;
import fgpp.bench.database.Database;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.solver.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hits",
        description = "Over Bolt: the most varied or most representative k of the vectors that a search finds.")
final class HitsCommand implements Callable<Integer> {
    private static final List<String> DEFAULT_VECTORS = List.of("series-1000");
    private static final int WARM_UP_CALLS = 150;

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--metric", paramLabel = "NAME", description = "For the search and the call. Default: COSINE.")
    Metric metric = Metric.COSINE;

    @Option(names = "--searches", paramLabel = "N", description = "From vectors drawn with a fixed seed. Default: 15.")
    int searches = 15;

    @Option(names = "--hits", paramLabel = "N", description = "The nearest vectors that a search finds. Default: 200.")
    int hits = 200;

    @Option(names = "--k", paramLabel = "K", description = "Default: 10.")
    int k = 10;

    @Option(names = "--representatives", description = "Ask kMedoids for the hits that represent the others best.")
    boolean representatives;

    @Mixin
    Limits limits = new Limits();

    @Option(
            names = "--quick-limit",
            paramLabel = "SECONDS",
            description = "For a second call, on one thread. Default: 0.03.")
    double quickSeconds = 0.03;

    @Option(
            names = "--each",
            description = "List every call, not only the open full ones and the quick ones that miss.")
    boolean each;

    /**
     * The hits of one search.
     *
     * @param numbers their numbers among all the vectors, ascending
     * @param ids their element ids
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Search(Instance instance, int[] numbers, List<String> ids) {
        @Override
        public String toString() {
            return instance.toString();
        }
    }

    @Override
    public Integer call() throws IOException {
        Settings full = limits.settings();
        if (!(quickSeconds > 0)) {
            throw new BadInputException("--quick-limit is " + quickSeconds + "; use a number of seconds above 0");
        }
        Settings quick = Limits.settings(quickSeconds, 1);
        if (representatives && metric == Metric.DOT) {
            throw new BadInputException("--metric is DOT, which gives no distance; use another with --representatives");
        }
        Limits.requirePositive("--searches", searches);
        Limits.requirePositive("--hits", hits);
        Limits.requirePositive("--k", k);
        Map<String, double[][]> inputs = new LinkedHashMap<>();
        graphs.namesOr(DEFAULT_VECTORS).forEach(name -> inputs.put(name, graphs.vectors(name, metric)));
        Table table = new Table(
                "Vectors",
                "Time limit",
                "Threads",
                "Proved",
                "The set is the proved optimum",
                "Median call",
                "Slowest call");
        List<Race> all = new ArrayList<>();
        try (Database database = Database.withBolt();
                Driver driver = database.connect();
                Session session = driver.session()) {
            inputs.forEach((name, vectors) -> {
                List<Search> found = search(database, name, vectors);
                for (int call = 0; call < WARM_UP_CALLS / inputs.size(); call++) {
                    run(session, found.get(call % found.size()), quick);
                }
                List<Race> races =
                        new Jobs().map(found, one -> new Race(run(session, one, full), run(session, one, quick)));
                addRow(table, name, full, races, Race::ours);
                addRow(table, name, quick, races, Race::theirs);
                all.addAll(races);
            });
        }
        table.print();
        Report.cases(
                "Full call",
                all.stream()
                        .map(Race::ours)
                        .filter(one -> each || !one.proved())
                        .toList());
        Report.cases(
                "Quick call",
                all.stream()
                        .filter(race -> each || !optimum(race, race.theirs()))
                        .map(Race::theirs)
                        .toList());
        return Report.finish(all, "the quick calls", full);
    }

    /** Stores only the vectors that some search finds. */
    private List<Search> search(Database database, String name, double[][] vectors) {
        List<Integer> centres =
                Sample.draw(IntStream.range(0, vectors.length).boxed().toList(), searches);
        List<int[]> found = centres.stream()
                .map(centre -> Vectors.nearest(vectors, centre, hits, metric))
                .toList();
        int[] stored =
                found.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
        String[] ids = database.store(vectors, stored, "N");
        Problem varied = metric == Metric.EUCLIDEAN ? Problem.DENSEST_SUBGRAPH : Problem.SPARSEST_SUBGRAPH;
        Problem problem = representatives ? Problem.MEDOIDS : varied;
        List<Search> all = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            int[] numbers = found.get(i);
            Case asked = Case.open(name + ":" + hits + "-near-" + centres.get(i), true, problem, k)
                    .onVectors(metric);
            all.add(new Search(
                    instance(asked, Vectors.pick(vectors, numbers)),
                    numbers,
                    Arrays.stream(numbers)
                            .mapToObj(number -> ids[Arrays.binarySearch(stored, number)])
                            .toList()));
        }
        return all;
    }

    private Instance instance(Case asked, double[][] found) {
        if (!representatives) {
            return Instance.of(VectorGraphs.of(found, metric, Host.NONE), asked);
        }
        double[] ones = Arrays.stream(found).mapToDouble(vector -> 1).toArray();
        return new DistanceCase(asked, Double.POSITIVE_INFINITY, "", "", Double.NaN).on(found, metric, ones);
    }

    private static Outcome run(Session session, Search search, Settings settings) {
        Instance instance = search.instance();
        Map<String, Object> config = CypherCall.config(instance, settings);
        config.put("nodes", search.ids());
        long start = System.nanoTime();
        Map<String, Object> row = session.run(
                        CypherCall.query(instance.asked().problem()), Map.of("k", instance.k(), "config", config))
                .single()
                .asMap();
        double seconds = Runner.secondsSince(start);
        Answer answer = CypherCall.answer(row, stored -> Arrays.binarySearch(search.numbers(), stored));
        return Outcome.checked(instance, List.of(answer), seconds, 0);
    }

    /** Whether one of a search's two calls has a proof, and the outcome's set is as good as that call's. */
    private static boolean optimum(Race race, Outcome outcome) {
        Outcome prover = race.ours().proved() ? race.ours() : race.theirs();
        return prover.proved()
                && outcome.status().hasSet()
                && !Checker.beats(race.asked(), prover.objective(), outcome.objective());
    }

    private static void addRow(
            Table table, String name, Settings settings, List<Race> races, Function<Race, Outcome> side) {
        List<Outcome> outcomes = races.stream().map(side).toList();
        table.row(
                name,
                Table.time(settings.timeLimitSeconds()),
                settings.concurrency(),
                Report.share(outcomes, Outcome::proved),
                Report.share(races, race -> optimum(race, side.apply(race))),
                Table.time(Report.median(Report.seconds(outcomes))),
                Table.time(Report.seconds(outcomes).max().orElseThrow()));
    }
}
