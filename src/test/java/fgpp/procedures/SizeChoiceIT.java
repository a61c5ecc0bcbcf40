package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import fgpp.testing.StoredGraphs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** A map for {@code k}, through Cypher. */
class SizeChoiceIT {
    private static final double ROUNDING = 1e-9;
    private static final List<String> PREFERENCES = List.of("TOTAL", "AVERAGE", "SMALLEST", "LARGEST");

    @Test
    void everyRowIsWhatBruteForceSays() {
        PluginServer server = PluginServer.shared();
        int withSets = 0;
        for (int seed = 0; seed < Integer.getInteger("fgpp.stores", 15); seed++) {
            Random random = new Random(seed * 104_729L);
            RandomStore store = new RandomStore(random, server);
            for (int call = 0; call < 16; call++) {
                withSets += check(
                        server,
                        random,
                        new RandomQuestion(random, store),
                        PREFERENCES.get(call % 4),
                        "seed " + seed + ", call " + call);
            }
        }
        assertTrue(withSets > 100, "groups checked: " + withSets);
    }

    /** Returns the number of groups that had a set. */
    private static int check(PluginServer server, Random random, RandomQuestion question, String prefer, String seed) {
        double alpha1 = random.nextInt(7) / 2.0 - 1;
        double alpha2 = random.nextInt(5) - 2;
        int min = 1 + random.nextInt(2) * random.nextInt(4);
        int max = Math.max(2, min) + random.nextInt(RandomStore.NODES + 2);
        boolean average = prefer.equals("AVERAGE");
        int direction = prefer.equals("SMALLEST") ? -1 : prefer.equals("LARGEST") ? 1 : 0;
        IntToDoubleFunction value =
                set -> question.objective(set, alpha1, alpha2) / (average ? Integer.bitCount(set) : 1);
        List<Integer> available = IntStream.rangeClosed(min, max)
                .boxed()
                .flatMap(k -> question.allowed(k).stream())
                .collect(Collectors.toList());
        Double goal = available.isEmpty() || random.nextBoolean()
                ? null
                : value.applyAsDouble(available.get(random.nextInt(available.size()))) - 0.000_37;
        boolean asP = direction == 0 || random.nextInt(4) == 0;
        Map<String, Object> k = new HashMap<>(Map.of("min", min, "MAX", max, "prefer", prefer));
        k.put("reaching", asP ? null : goal);
        question.config.putAll(Map.of("algorithm", "auto", "tolerance", 0));
        Map<String, Object> parameters =
                new HashMap<>(Map.of("a", alpha1, "b", alpha2, "k", k, "config", question.config));
        parameters.put("p", asP ? goal : null);
        String name = seed + ": " + parameters;
        List<Record> rows = server.run("CALL fgpp.solve($a, $b, 'max', $k, $p, $config)", parameters);
        available.removeIf(set -> goal != null && value.applyAsDouble(set) < goal);
        if (available.isEmpty()) {
            Record row = rows.get(0);
            assertEquals(
                    "1 INFEASIBLE NULL NULL",
                    rows.size() + " " + row.get("status").asString() + " " + row.get("k") + " " + row.get("kBound"),
                    name);
            assertFalse(row.get("warnings").isEmpty(), name);
            return 0;
        }
        for (Record row : rows) {
            int set = Arrays.stream(StoredGraphs.chosen(row))
                    .map(node -> 1 << node)
                    .sum();
            int size = Integer.bitCount(set);
            assertTrue(available.contains(set), name);
            assertEquals(
                    List.of(size, size),
                    List.of(row.get("k").asInt(), row.get("kBound").asInt()),
                    name);
            assertEquals(value.applyAsDouble(set), row.get("objective").asDouble(), ROUNDING, name);
            assertEquals(
                    asP && goal != null ? "FEASIBLE" : "OPTIMAL",
                    row.get("status").asString(),
                    name);
            for (int other : available) {
                int ahead = direction * (Integer.bitCount(other) - size);
                assertTrue(
                        ahead < 0
                                || (ahead == 0
                                        && value.applyAsDouble(other)
                                                <= row.get("bound").asDouble() + ROUNDING),
                        name);
            }
            available.removeIf(other -> !question.mayFollow(other, set));
        }
        assertTrue(rows.size() == question.topN || available.isEmpty(), name);
        return rows.size();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph({prefr: 'AVERAGE'})                       | unknown key 'prefr' & Did you mean 'prefer'?
            densestSubgraph({size: 3})                                | unknown key 'size' & min, max, prefer and reaching
            densestSubgraph({nodeLabels: 'P'})                        | 'nodeLabels' & config & (k, config)
            densestSubgraph({min: 2, MIN: 3})                         | min twice
            densestSubgraph({prefer: 'AVG'})                          | k.prefer must be one of & 'AVERAGE'
            densestSubgraph({min: -1})                                | k.min must be a whole number, 0 or more, but was -1
            densestSubgraph({max: 2.5})                               | k.max must be a whole number & 2.5
            densestSubgraph({max: '3'})                               | k.max & toInteger()
            densestSubgraph({min: 4, max: 3})                         | k.max must be at least k.min, which is 4, but was 3
            densestSubgraph({max: 0})                                 | k.max & 1 by default
            densestSubgraph({min: 0, prefer: 'AVERAGE'})              | k.min must be 1 or more & no average
            densestSubgraph({reaching: 3})                            | k.reaching & 'SMALLEST' or 'LARGEST'
            densestSubgraph({prefer: 'SMALLEST', reaching: 'x'})      | k.reaching must be a finite number
            solve(1, 0, 'max', {prefer: 'SMALLEST', reaching: 3}, 3)  | k.reaching & when p is given
            densestSubgraph([{max: 3}])                               | k[0] must be a whole number
            densestSubgraph({max: 1}, {include: [a, b]})              | include holds 2 nodes, but k is at most 1
            densestSubgraph({max: 3}, {algorithm: 'fpt'})             | a map for k & 'auto'
            """)
    void aMalformedMapIsRefused(String call, String parts) {
        PluginServer server = Sample.load();
        Refusals.assertRefusal(assertThrows(Neo4jException.class, () -> server.run(Sample.call(call))), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph({}, {nodeLabels: 'P'})                                  | Nothing limits the size & 'AVERAGE'
            densestSubgraph({min: 9}, {nodeLabels: 'P'})                            | k.min is 9, but the projection has only 7 nodes
            densestSubgraph({}, {quotas: {label: 'Shop', min: 2}})                  | no set of 1 to 8 nodes & the most possible is 1
            densestSubgraph({min: 4}, {nodeLabels: 'P', quotas: {label: 'P', max: 3}}) | With 4 nodes & at most 3
            densestSubgraph({prefer: 'SMALLEST', reaching: 99}, {nodeLabels: 'P'})  | None reaches 99
            """)
    void aWarningSaysWhatHappened(String call, String parts) {
        Refusals.assertSays(
                Sample.load()
                        .run(Sample.call(call))
                        .get(0)
                        .get("warnings")
                        .get(0)
                        .asString(),
                parts);
    }

    @Test
    void theOtherFormsTakeAMapToo() {
        PluginServer server = Sample.load();
        String arguments = "({prefer: 'average'}, {nodeLabels: 'P', relationshipWeightProperty: 'w'";
        List<Record> members = server.run("CALL fgpp.densestSubgraph.stream" + arguments + "})");
        assertEquals(
                List.of("3 3 2.0", "3 3 2.0", "3 3 2.0"),
                members.stream()
                        .map(row -> row.get("k") + " " + row.get("kBound") + " " + row.get("objective"))
                        .toList());
        Record written = server.run("CALL fgpp.densestSubgraph.write" + arguments + ", writeLabel: 'Dense'})")
                .get(0);
        assertEquals(
                "def 3 []",
                Sample.names(written) + " " + written.get("nodeLabelsWritten") + " " + written.get("warnings"));
    }

    @Test
    void aListWithOpenSizesSuggestsAMap() {
        List<Record> rows = Sample.load().run("CALL fgpp.densestSubgraph([2, 3, 4], {timeLimitSeconds: 1e-9})");
        rows.forEach(row -> assertTrue(row.get("warnings").toString().contains("give k as a map"), row.toString()));
    }
}
