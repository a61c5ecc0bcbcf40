package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.arguments.Key;
import fgpp.testing.PluginServer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** A config means the same as a literal, as a parameter and as a map projection. Cypher builds another map for each. */
class ConfigFormsIT {
    /** A row is a key, a value for it, and the entries that it needs beside it. Capitals stand for element ids. */
    static final List<String> CASES = """
            nodeLabels                 | 'Few'                     |
            relationshipTypes          | 'F'                       |
            nodes                      | [A, B, D]                 |
            relationships              | [[A, B], [B, D]]          |
            relationshipWeightProperty | 'w'                       |
            defaultWeight              | 7                         | relationshipWeightProperty: 'some'
            aggregation                | 'MAX'                     | relationshipWeightProperty: 'w'
            orientation                | 'NATURAL'                 |
            vectorProperty             | 'v'                       |
            sharedLabels               | 'Few'                     |
            minShared                  | 2                         | sharedLabels: 'Few'
            metric                     | 'DOT'                     | vectorProperty: 'v'
            nodeWeightProperty         | 'i'                       |
            nodeWeights                | [[D, 5]]                  | defaultNodeWeight: 0
            defaultNodeWeight          | 2                         | nodeWeights: [[D, 5]]
            nodeWeightFactor           | 3                         | nodeWeightProperty: 'i'
            include                    | D                         |
            exclude                    | A                         |
            candidateLabels            | 'Few'                     |
            candidateNodes             | [A, B, D]                 |
            quotas                     | {label: 'Few', min: 3}    |
            connected                  | true                      | include: [A, D], exclude: C
            maxHops                    | 1                         | include: D
            minInnerDegree             | 3                         |
            maxPairWeight              | 0                         |
            minPairWeight              | 2                         |
            targetLabels               | 'Few'                     |
            targetNodes                | [A, D]                    |
            targetWeightProperty       | 'i'                       |
            defaultTargetWeight        | 2                         | targetWeightProperty: 'some'
            radius                     | 0                         |
            returnTargets              | 'yes'                     |
            topN                       | 2                         | maxOverlap: 2
            maxOverlap                 | 2                         | topN: 2
            tolerance                  | 2                         |
            timeLimitSeconds           | 0                         |
            concurrency                | 0                         |
            algorithm                  | 'FGPPAlg'                 |
            virtualRelationships       | 'ALL'                     |
            writeLabel                 | 'Tag'                     | writeProperty: 'tag'
            writeProperty              | 'tag'                     | writeLabel: 'Tag'
            """.lines().toList();

    private static final Map<String, String> IDS = new HashMap<>();

    private static PluginServer server;

    /** The triangle abc, and cd with the weight 9 in two parts. */
    @BeforeAll
    static void load() {
        server = PluginServer.shared();
        server.run("""
                CREATE (a:Few {i: 0, v: [1, 0]}), (b:Few {i: 1, v: [2, 1]}), (c {i: 2, v: [1, 3]}), (d:Few {i: 3, v: [-1, 2]}),
                       (a)-[:E {w: 1, some: 1}]->(b)-[:E {w: 1}]->(c)<-[:E {w: 1}]-(a), (c)-[:F {w: 4}]->(d)-[:F {w: 5}]->(c)
                """);
        server.run("MATCH (n) RETURN ['A', 'B', 'C', 'D'][n.i], elementId(n)")
                .forEach(row -> IDS.put(row.get(0).asString(), row.get(1).asString()));
    }

    @Test
    void everyKeyHasACase() {
        assertEquals(
                Arrays.stream(Key.values()).map(Key::toString).collect(Collectors.toSet()),
                CASES.stream().map(row -> row.split(" ")[0]).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void aValueAndANullMeanTheSameInEveryForm(String row) {
        String text = row;
        for (Map.Entry<String, String> id : IDS.entrySet()) {
            text = text.replaceAll("\\b(?<!')" + id.getKey() + "\\b", "'" + id.getValue() + "'");
        }
        String[] cells = text.split(" *\\| *", -1);
        String key = cells[0];
        String rest = cells[2].isEmpty() ? "" : ", " + cells[2];
        String procedure = key.matches(".*[tT]arget.*|radius")
                ? "maxCoverage(1, "
                : "solve" + (key.startsWith("write") ? ".write" : "") + "(3, 0.5, 'max', 3, null, ";
        List<String> values = List.of(cells[1], "null");
        List<String> literals = values.stream()
                .map(value -> "{" + key + ": " + value + rest + "}")
                .toList();
        Record maps = server.one("RETURN " + String.join(", ", literals));
        String[] outcomes = new String[2];
        for (int own = 0; own < 2; own++) {
            Map<String, Object> parameters = Map.of(
                    "config", maps.get(own).asMap(), "other", maps.get(1 - own).asMap());
            outcomes[own] = outcome("", procedure + literals.get(own), Map.of());
            assertEquals(outcomes[own], outcome("", procedure + "$config", parameters));
            assertEquals(
                    outcomes[own],
                    outcome("WITH $other AS c ", procedure + "c {.*, " + key + ": $config." + key + "}", parameters));
        }
        assertNotEquals(outcomes[0], outcomes[1], "the case must tell the value from null");
    }

    /** The rows without their timings, or the argument error. */
    private static String outcome(String prefix, String call, Map<String, Object> parameters) {
        try {
            return server.run(
                            prefix + "CALL fgpp." + call
                                    + ") YIELD nodes, relationships, objective, status, algorithm, warnings"
                                    + (call.contains(".write")
                                            ? ", nodeLabelsWritten AS l, nodePropertiesWritten AS p"
                                            : "")
                                    + " RETURN [n IN nodes | n.i], size(relationships), type(relationships[0]), objective,"
                                    + " status, algorithm, warnings" + (call.contains(".write") ? ", l, p" : ""),
                            parameters)
                    .toString();
        } catch (Neo4jException refusal) {
            assertTrue(refusal.code().endsWith("ArgumentError"), refusal.getMessage());
            return refusal.getMessage();
        }
    }

    @ParameterizedTest
    @FieldSource("OVERRIDES")
    void aNullOverridesTheProjectedMap(String config) {
        Record row = server.one("WITH {relationshipWeightProperty: 'w'} AS c, {label: 'Few', min: 0, max: 1} AS q"
                + " CALL fgpp.densestSubgraph(3, " + config + ") YIELD objective RETURN objective");
        assertEquals(3, row.get(0).asDouble());
    }

    static final List<String> OVERRIDES =
            List.of("c {.*, relationshipWeightProperty: null}", "{quotas: q {.*, max: null}}");
}
