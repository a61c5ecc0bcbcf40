package fgpp.projection;

import fgpp.arguments.Request;
import fgpp.arguments.Shown;
import fgpp.host.CallFailure;
import fgpp.problem.BadInputException;
import fgpp.problem.Constraints;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.BitSet;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Finds the included and excluded nodes in the projection, and refuses contradictions. */
final class ConstraintReader {
    private ConstraintReader() {}

    static Constraints read(Request request, NodeIndex nodes, Transaction transaction, Host host) {
        Pulse pulse = new Pulse(host);
        host.reserve(nodes.size() / 2);
        BitSet include = new BitSet();
        request.include().forEach(transaction, node -> {
            pulse.beat();
            int index = nodes.indexOf(Ids.of(node));
            if (index == NodeIndex.ABSENT) {
                throw outside(node, transaction);
            }
            include.set(index);
        });
        BitSet exclude = new BitSet();
        request.exclude().forEach(transaction, node -> {
            pulse.beat();
            int index = nodes.indexOf(Ids.of(node));
            if (index == NodeIndex.ABSENT) {
                return;
            }
            if (include.get(index)) {
                throw new BadInputException(
                        "include and exclude both hold " + Shown.value(node) + ". Remove it from one of them.");
            }
            exclude.set(index);
        });
        int included = include.cardinality();
        if (included > request.goal().k()) {
            throw new BadInputException("include holds " + included + (included == 1 ? " node" : " nodes")
                    + ", but k is " + request.goal().k()
                    + ". Included nodes count towards k: raise k or include fewer.");
        }
        host.reserve((long) Integer.BYTES * (included + exclude.cardinality()));
        return new Constraints(include.stream().toArray(), exclude.stream().toArray(), request.connected());
    }

    private static RuntimeException outside(Node node, Transaction transaction) {
        if (Ids.node(transaction, Ids.of(node)) == null) {
            return CallFailure.deleted("The included " + Shown.value(node));
        }
        return new BadInputException("include holds " + Shown.value(node)
                + ", which is outside the projection. Widen nodeLabels or nodes to cover it, or leave it out.");
    }
}
