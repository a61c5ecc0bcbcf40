package fgpp.procedures;

import fgpp.testing.PluginServer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.neo4j.driver.Record;

/**
 * A graph small enough to check by hand: the triangles abc (weights 1) and def (weights 2), joined by cd (weight 0.5),
 * and the isolated z. All are {@code :P} with {@code :KNOWS}. The {@code :Shop} s has {@code :BUYS} from a and b.
 */
final class Sample {
    /** Binds each node to its name. A pattern per node would take far longer to plan. */
    static final String NODES = "MATCH (n:P|Shop) WITH n ORDER BY n.name WITH collect(n) AS n"
            + " WITH n[0] AS a, n[1] AS b, n[2] AS c, n[3] AS d, n[4] AS e, n[5] AS f, n[6] AS s, n[7] AS z ";

    private static final Pattern NAME = Pattern.compile("\\b[a-fsz]\\b");

    private Sample() {}

    static PluginServer load() {
        PluginServer server = PluginServer.shared();
        server.run("""
                CREATE (a:P {name: 'a'}), (b:P {name: 'b'}), (c:P {name: 'c'}), (d:P {name: 'd'}), (e:P {name: 'e'}),
                       (f:P {name: 'f'}), (:P {name: 'z'}), (s:Shop {name: 's'}),
                       (a)-[:KNOWS {w: 1}]->(b)-[:KNOWS {w: 1}]->(c)-[:KNOWS {w: 1}]->(a), (c)-[:KNOWS {w: 0.5}]->(d),
                       (d)-[:KNOWS {w: 2}]->(e)-[:KNOWS {w: 2}]->(f), (d)-[:KNOWS {w: 2}]->(f),
                       (a)-[:BUYS]->(s), (b)-[:BUYS]->(s)
                """);
        return server;
    }

    /** A call that may name nodes. They are bound only if it does, as planning is most of a test's time. */
    static String call(String procedureAndArguments) {
        return (NAME.matcher(procedureAndArguments).find() ? NODES : "") + "CALL fgpp." + procedureAndArguments
                + " YIELD " + columns(procedureAndArguments) + " RETURN *";
    }

    private static String columns(String call) {
        if (call.contains(".stream(")) {
            return "rank, node, nodeInnerWeight, nodeCutWeight, objective, bound, status, k, nodeWeight, gap, warnings";
        }
        return "rank, nodes, relationships, objective, bound, status, innerWeight, cutWeight, componentCount,"
                + " algorithm, projectedNodes, projectedEdges, k, nodeWeight, gap, warnings"
                + (call.contains(".write(") ? ", nodeLabelsWritten, nodePropertiesWritten" : "");
    }

    /** The chosen nodes' names, in alphabetical order, as one word. */
    static String names(Record row) {
        return row.get("nodes").asList(node -> node.get("name").asString()).stream()
                .sorted()
                .collect(Collectors.joining());
    }
}
