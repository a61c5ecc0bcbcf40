package fgpp.projection;

import fgpp.arguments.NodeList;
import fgpp.arguments.Shown;
import fgpp.host.CallFailure;
import fgpp.host.Ids;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** The projected nodes by their indexes, with their labels and properties as the transaction sees them now. */
final class ProjectedNodes {
    private final NodeIndex index;
    private final Transaction transaction;
    private final Host host;
    private final Pulse pulse;

    ProjectedNodes(NodeIndex index, Transaction transaction, Host host) {
        this.index = index;
        this.transaction = transaction;
        this.host = host;
        this.pulse = new Pulse(host);
    }

    NodeIndex index() {
        return index;
    }

    Transaction transaction() {
        return transaction;
    }

    int size() {
        return index.size();
    }

    /** The index of a node, or {@link NodeIndex#ABSENT}. */
    int indexOf(Node node) {
        pulse.beat();
        return index.indexOf(Ids.of(node));
    }

    /** An empty set of indexes, with room for all. */
    BitSet newSet() {
        host.reserve(setBytes());
        return new BitSet(size());
    }

    /**
     * The nodes that are listed, or all if there is no list, and that have one of the labels. The first listed node that
     * is not projected is shown to {@code outside}.
     */
    BitSet matching(@Nullable NodeList listed, List<Label> labels, Consumer<String> outside) {
        BitSet matching = newSet();
        if (listed == null) {
            matching.set(0, size());
        } else {
            List<Node> firstOutside = new ArrayList<>();
            listed.forEach(transaction, node -> {
                int at = indexOf(node);
                if (at != NodeIndex.ABSENT) {
                    matching.set(at);
                } else if (firstOutside.isEmpty()) {
                    firstOutside.add(node);
                }
            });
            firstOutside.forEach(node -> outside.accept(Shown.value(node)));
        }
        if (!labels.isEmpty()) {
            for (int node = matching.nextSetBit(0); node >= 0; node = matching.nextSetBit(node + 1)) {
                matching.set(node, hasAny(node, labels));
            }
        }
        return matching;
    }

    /** The bytes that {@link #newSet} registers. */
    long setBytes() {
        return Heap.arrayBytes(size() / 8 + 8);
    }

    /** Throws a retryable error if the node has been deleted since it was projected. */
    Node node(int at) {
        pulse.beat();
        Node node = Ids.node(transaction, index.id(at));
        if (node == null) {
            throw deleted();
        }
        return node;
    }

    String shown(int at) {
        return Shown.named(node(at));
    }

    /** Null if the node lacks the property. */
    @Nullable
    Object property(int at, String name) {
        try {
            return node(at).getProperty(name, null);
        } catch (NotFoundException gone) {
            throw deleted();
        }
    }

    private static RuntimeException deleted() {
        return CallFailure.deleted("A projected node");
    }

    /** Whether the node has one of the labels, or there are none. A deleted node has none. */
    boolean hasAny(int at, List<Label> labels) {
        pulse.beat();
        if (labels.isEmpty()) {
            return true;
        }
        Node node = Ids.node(transaction, index.id(at));
        return node != null && hasAny(node, labels);
    }

    static boolean hasAny(Node node, List<Label> labels) {
        try {
            return labels.isEmpty() || labels.stream().anyMatch(node::hasLabel);
        } catch (NotFoundException deleted) {
            return false;
        }
    }
}
