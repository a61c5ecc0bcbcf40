package fgpp.rows;

import fgpp.arguments.Request;
import fgpp.host.CallFailure;
import fgpp.host.MemoryAccount;
import fgpp.host.TransactionHost;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.EdgeFigures;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Status;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * A solved call, ready to be presented in one of the three forms.
 *
 * @param groups size by size, and in rank order within a size
 * @param rowMemory accounts for the rows
 * @param yieldsRelationships whether the query can see that column, which may cost more than all the rest
 */
public record Answer(
        Request request,
        Projection projection,
        List<Group> groups,
        Timings timings,
        TransactionHost host,
        MemoryAccount rowMemory,
        boolean yieldsRelationships) {

    /** The bytes of a node or relationship object, its place in a list, and the value that Cypher wraps it in. */
    static final long ENTITY_BYTES = 96;

    private static final long GROUP_ROW_BYTES = 384;
    private static final long NODE_ROW_BYTES = 176;
    private static final long WARNING_BYTES = 320;

    public record Timings(long projectMillis, long computeMillis) {}

    /** Receives a group with its size as the caller wrote it, which may be more than an int holds. */
    private interface GroupVisitor {
        void visit(Group group, @Nullable Long k, List<String> warnings, @Nullable Long kBound);
    }

    public List<GroupRow> groupRows() {
        return groupRows(new Membership(sets(), host));
    }

    private List<GroupRow> groupRows(Membership membership) {
        rowMemory.reserve(GROUP_ROW_BYTES * groups.size());
        Iterator<List<Relationship>> relationships = yieldsRelationships
                ? new RelationshipLists(request, projection, host, rowMemory)
                        .of(sets(), membership)
                        .iterator()
                : Collections.emptyIterator();
        List<GroupRow> rows = new ArrayList<>();
        forEachGroup((group, k, warnings, kBound) -> {
            ChosenSet set = group.chosen();
            EdgeFigures edges = edges(set);
            rows.add(new GroupRow(
                    group.rank(),
                    set == null ? List.of() : nodes(set),
                    set != null && yieldsRelationships ? relationships.next() : List.of(),
                    set == null ? null : set.objective(),
                    group.bound(),
                    group.status().name(),
                    edges == null ? null : edges.innerWeight(),
                    edges == null ? null : edges.cutWeight(),
                    set == null ? 0 : set.componentCount(),
                    group.algorithm(),
                    projection.graph().nodeCount(),
                    projection.graph().edgeCount(),
                    timings.projectMillis(),
                    timings.computeMillis(),
                    k,
                    set == null ? null : set.nodeWeight(),
                    group.gap(),
                    warnings,
                    kBound));
        });
        return rows;
    }

    public List<NodeRow> nodeRows() {
        if (groups.stream().allMatch(group -> group.status() == Status.UNKNOWN)) {
            String message = "The status is UNKNOWN. " + warnings().ending(groups.get(0))
                    + " Call the procedure without .stream to get the status and bound as a row.";
            throw groups.get(0).ending() == Ending.TIME ? CallFailure.outOfTime(message) : CallFailure.failed(message);
        }
        List<NodeRow> rows = new ArrayList<>();
        forEachGroup((group, k, warnings, kBound) -> {
            ChosenSet set = group.chosen();
            String status = group.status().name();
            if (set != null) {
                rowMemory.reserve(NODE_ROW_BYTES * set.nodes().length);
                List<Node> nodes = nodes(set);
                Double gap = group.gap();
                EdgeFigures edges = edges(set);
                for (int i = 0; i < nodes.size(); i++) {
                    rows.add(new NodeRow(
                            group.rank(),
                            nodes.get(i),
                            edges == null ? null : edges.nodeInnerWeights()[i],
                            edges == null ? null : edges.nodeCutWeights()[i],
                            set.objective(),
                            group.bound(),
                            status,
                            k,
                            projection.graph().nodeWeight(set.nodes()[i]),
                            gap,
                            warnings,
                            kBound));
                }
            } else if (group.status() == Status.UNKNOWN) {
                rowMemory.reserve(NODE_ROW_BYTES);
                rows.add(new NodeRow(
                        group.rank(), null, null, null, null, group.bound(), status, k, null, null, warnings, kBound));
            }
        });
        return rows;
    }

    /** Tags each chosen node once, with the first group that holds it. There is one size, so only the last group can lack a set. */
    public List<WriteRow> write() {
        Membership membership = new Membership(sets(), host);
        List<GroupRow> rows = groupRows(membership);
        host.phase("writing");
        TagWriter writer = new TagWriter(request.tags());
        long[] tagged = new long[rows.size()];
        // Ascending order of id is one lock order for all callers, so two calls cannot deadlock on their tags.
        membership.nodes().forEach(node -> {
            host.checkCancelled();
            int set = membership.firstSetOf(node);
            writer.tag(projection.node(node), set + 1L);
            tagged[set]++;
        });
        return rows.stream()
                .map(row -> writer.row(row, tagged[(int) row.rank() - 1]))
                .toList();
    }

    private void forEachGroup(GroupVisitor visitor) {
        Warnings source = warnings();
        for (int place = 0, size = -1; place < groups.size(); place++) {
            size += groups.get(place).rank() == 1 ? 1 : 0;
            Group group = groups.get(place);
            boolean chosenByCall = request.goal().choice() != null;
            Long k = chosenByCall
                    ? sizeOrNull(group.k())
                    : request.goal().sizes().get(size);
            List<String> warnings = source.of(place, k);
            rowMemory.reserve(WARNING_BYTES * warnings.size());
            visitor.visit(group, k, warnings, chosenByCall ? sizeOrNull(group.kBound()) : k);
        }
    }

    /** Null unless there is a set, and its objective is a sum over edges. */
    private static @Nullable EdgeFigures edges(@Nullable ChosenSet set) {
        return set != null && set.figures() instanceof EdgeFigures edges ? edges : null;
    }

    private static @Nullable Long sizeOrNull(int size) {
        return size == Group.NO_SIZE ? null : Long.valueOf(size);
    }

    private Warnings warnings() {
        return new Warnings(request, projection, groups, host);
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

    private List<ChosenSet> sets() {
        return groups.stream().map(Group::chosen).filter(Objects::nonNull).toList();
    }
}
