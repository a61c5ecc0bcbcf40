package fgpp.rows;

import fgpp.arguments.Request;
import fgpp.host.CallFailure;
import fgpp.host.MemoryAccount;
import fgpp.host.TransactionHost;
import fgpp.problem.ChosenSet;
import fgpp.problem.Group;
import fgpp.problem.Status;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * A solved call, ready to be presented in one of the three forms.
 *
 * @param groups in rank order; only the last can lack a set
 * @param rowMemory accounts for the rows
 */
public record Answer(
        Request request,
        Projection projection,
        List<Group> groups,
        Timings timings,
        TransactionHost host,
        MemoryAccount rowMemory) {

    /** A node or relationship object, its place in a list, and the value that Cypher wraps it in. */
    private static final long ENTITY_BYTES = 96;

    private static final long GROUP_ROW_BYTES = 320;
    private static final long NODE_ROW_BYTES = 128;

    public record Timings(long projectMillis, long computeMillis) {}

    public List<GroupRow> groupRows() {
        return groupRows(membership());
    }

    private List<GroupRow> groupRows(Membership membership) {
        rowMemory.reserve(GROUP_ROW_BYTES * groups.size());
        List<List<Relationship>> relationships = relationshipsBySet(membership);
        List<GroupRow> rows = new ArrayList<>();
        for (Group group : groups) {
            ChosenSet set = group.chosen();
            rows.add(new GroupRow(
                    rows.size() + 1,
                    set == null ? List.of() : nodes(set),
                    set == null ? List.of() : relationships.get(rows.size()),
                    set == null ? null : set.objective(),
                    group.bound(),
                    group.status().name(),
                    set == null ? null : set.innerWeight(),
                    set == null ? null : set.cutWeight(),
                    set == null ? 0 : set.componentCount(),
                    group.algorithm(),
                    projection.graph().nodeCount(),
                    projection.graph().edgeCount(),
                    timings.projectMillis(),
                    timings.computeMillis()));
        }
        return rows;
    }

    public List<NodeRow> nodeRows() {
        if (groups.get(0).status() == Status.UNKNOWN) {
            throw CallFailure.outOfTime("The status is UNKNOWN: timeLimitSeconds ("
                    + request.settings().timeLimitSeconds() + ") ran out with neither a set nor a proof that there is"
                    + " none. Raise it, or call the procedure without .stream to get the status and bound as a row.");
        }
        List<NodeRow> rows = new ArrayList<>();
        long rank = 0;
        for (Group group : groups) {
            rank++;
            ChosenSet set = group.chosen();
            String status = group.status().name();
            if (set != null) {
                rowMemory.reserve(NODE_ROW_BYTES * set.nodes().length);
                List<Node> nodes = nodes(set);
                for (int i = 0; i < nodes.size(); i++) {
                    double inner = set.nodeInnerWeights()[i];
                    double cut = set.nodeCutWeights()[i];
                    rows.add(new NodeRow(rank, nodes.get(i), inner, cut, set.objective(), group.bound(), status));
                }
            } else if (group.status() == Status.UNKNOWN) {
                rows.add(new NodeRow(rank, null, null, null, null, group.bound(), status));
            }
        }
        return rows;
    }

    /** Tags each chosen node once. The included nodes, which are in every group, are tagged with the first. */
    public List<WriteRow> write() {
        Membership membership = membership();
        List<GroupRow> rows = groupRows(membership);
        host.phase("writing");
        TagWriter writer = new TagWriter(request.tags());
        long[] tagged = new long[rows.size()];
        // Ascending order of id is one lock order for all callers, so two calls cannot deadlock on their tags.
        membership.nodes().sorted().forEach(node -> {
            host.checkCancelled();
            int set = Math.max(0, membership.setOf(node));
            writer.tag(projection.node(node), set + 1L);
            tagged[set]++;
        });
        return rows.stream()
                .map(row -> writer.row(row, tagged[(int) row.rank() - 1]))
                .toList();
    }

    private List<Node> nodes(ChosenSet set) {
        rowMemory.reserve(ENTITY_BYTES * set.nodes().length);
        List<Node> nodes = new ArrayList<>(set.nodes().length);
        for (int node : set.nodes()) {
            host.checkCancelled();
            nodes.add(projection.node(node));
        }
        return nodes;
    }

    /** One pass serves all sets, so an included hub is expanded once however many groups hold it. */
    private List<List<Relationship>> relationshipsBySet(Membership membership) {
        List<List<Relationship>> lists = new ArrayList<>();
        sets().forEach(set -> lists.add(new ArrayList<>()));
        if (lists.isEmpty()) {
            return lists;
        }
        projection.forEachRelationshipAmong(membership.nodes(), (relationship, start, end) -> {
            int lower = Math.min(membership.setOf(start), membership.setOf(end));
            int higher = Math.max(membership.setOf(start), membership.setOf(end));
            if (higher == Membership.EVERY_SET) {
                rowMemory.reserve(ENTITY_BYTES * lists.size());
                lists.forEach(list -> list.add(relationship));
            } else if (lower == higher || lower == Membership.EVERY_SET) {
                rowMemory.reserve(ENTITY_BYTES);
                lists.get(higher).add(relationship);
            }
        });
        return lists;
    }

    private List<ChosenSet> sets() {
        return groups.stream().map(Group::chosen).filter(Objects::nonNull).toList();
    }

    private Membership membership() {
        List<ChosenSet> sets = sets();
        return new Membership(
                sets, sets.isEmpty() ? new int[0] : projection.constraints().include(), host);
    }
}
