package fgpp.bench;

import fgpp.bench.cases.Sample;
import fgpp.bench.cases.Vectors;
import fgpp.bench.database.Database;
import fgpp.bench.text.Table;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Compares the search example's call with greedy maximal marginal relevance (MMR; Carbonell and Goldstein 1998). Each
 * query is one of the vectors, and its hits are the nearest of the others. All similarities are cosines.
 */
final class MmrComparison {
    private static final int SEARCHES = 20;
    private static final int HITS = 40;
    private static final int K = 10;
    private static final double RELEVANCE = 0.5;

    /** Lets MMR's own closest pair pass the limit, whatever the rounding. */
    private static final double SLACK = 1e-9;

    private static final String CALL = """
            CALL fgpp.solve($relevance - 1, 0, 'max', {max: $k, prefer: 'LARGEST'}, null, {
              nodes: $hits, vectorProperty: 'v', nodeWeights: $cosines, nodeWeightFactor: $relevance * ($k - 1),
              include: $best, maxPairWeight: $limit, timeLimitSeconds: 0.5
            }) YIELD nodes UNWIND nodes AS node RETURN node.i AS i""";

    private final Graph cosines;
    private final String[] ids;
    private final double[][] vectors;
    private final Database database;

    /** One set's mean similarity to the query, and the mean and the largest similarity among its pairs. */
    private record Quality(double toQuery, double meanPair, double closestPair) {}

    MmrComparison(double[][] vectors, Database database) {
        this.vectors = vectors;
        this.database = database;
        cosines = VectorGraphs.of(vectors, Metric.COSINE, Host.NONE);
        ids = database.store(vectors, IntStream.range(0, vectors.length).toArray(), "N");
    }

    void print() {
        Map<String, List<Quality>> results = new LinkedHashMap<>();
        for (int query : Sample.draw(IntStream.range(0, vectors.length).boxed().toList(), SEARCHES)) {
            List<Integer> hits = IntStream.of(Vectors.nearest(vectors, query, HITS + 1, Metric.COSINE))
                    .filter(hit -> hit != query)
                    .boxed()
                    .sorted(Comparator.comparingDouble(hit -> -cosine(query, hit)))
                    .toList();
            List<Integer> greedy = greedy(query, hits);
            Map<String, List<Integer>> sets = new LinkedHashMap<>();
            sets.put("The nearest", hits.subList(0, K));
            sets.put("Greedy MMR", greedy);
            sets.put("The example", call(query, hits, 0.999));
            sets.put(
                    "The example, with MMR's closest pair as maxPairWeight",
                    call(query, hits, quality(query, greedy).closestPair() + SLACK));
            sets.forEach((name, set) ->
                    results.computeIfAbsent(name, first -> new ArrayList<>()).add(quality(query, set)));
        }
        Table table = new Table(K + " of " + HITS + " hits", "To the query", "Mean pair", "Closest pair");
        results.forEach((name, all) -> table.row(
                name, mean(all, Quality::toQuery), mean(all, Quality::meanPair), mean(all, Quality::closestPair)));
        table.print();
    }

    /** Starts with the best hit, and adds the hit whose relevance most outweighs its similarity to the closest member. */
    private List<Integer> greedy(int query, List<Integer> hits) {
        List<Integer> set = new ArrayList<>(hits.subList(0, 1));
        ToDoubleFunction<Integer> margin = hit -> RELEVANCE * cosine(query, hit)
                - (1 - RELEVANCE)
                        * set.stream()
                                .mapToDouble(member -> cosine(hit, member))
                                .max()
                                .orElseThrow();
        while (set.size() < K) {
            set.add(hits.stream()
                    .filter(hit -> !set.contains(hit))
                    .max(Comparator.comparingDouble(margin))
                    .orElseThrow());
        }
        return set;
    }

    private List<Integer> call(int query, List<Integer> hits, double limit) {
        Map<String, Object> parameters = Map.of(
                "k",
                K,
                "relevance",
                RELEVANCE,
                "limit",
                limit,
                "best",
                ids[hits.get(0)],
                "hits",
                hits.stream().map(hit -> ids[hit]).toList(),
                "cosines",
                hits.stream()
                        .map(hit -> List.<Object>of(ids[hit], cosine(query, hit)))
                        .toList());
        return database.rows(CALL, parameters).stream()
                .map(row -> Integer.valueOf(String.valueOf(row.get("i"))))
                .toList();
    }

    private Quality quality(int query, List<Integer> set) {
        DoubleSummaryStatistics pairs = set.stream()
                .flatMapToDouble(a -> set.stream().filter(b -> a < b).mapToDouble(b -> cosine(a, b)))
                .summaryStatistics();
        double toQuery = set.stream().mapToDouble(hit -> cosine(query, hit)).sum() / set.size();
        return new Quality(toQuery, pairs.getAverage(), pairs.getMax());
    }

    private double cosine(int a, int b) {
        return cosines.weight(cosines.slot(a, b));
    }

    private static String mean(List<Quality> all, ToDoubleFunction<Quality> figure) {
        return String.format(
                Locale.ROOT, "%.3f", all.stream().mapToDouble(figure).sum() / all.size());
    }
}
