package fgpp.projection;

import fgpp.arguments.Conditions;
import fgpp.arguments.Goal;
import fgpp.arguments.NodeList;
import fgpp.arguments.Shown;
import fgpp.host.CallFailure;
import fgpp.host.Ids;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Finds which projected nodes must and which cannot be chosen, and refuses contradictions. */
record ConstraintReader(ProjectedNodes nodes, @Nullable Neighbourhood near, Host host, List<String> warnings) {

    /**
     * The constraints, and the nodes that can be chosen: those that are included, or are candidates and not excluded.
     */
    record Reading(Constraints constraints, BitSet choosable, List<StatedQuota> quotas) {}

    Reading read(Conditions conditions, Goal goal) {
        BitSet include = included(conditions.include(), goal);
        BitSet choosable = candidates(conditions);
        choosable.or(include);
        BitSet exclude = nodes.newSet();
        exclude.set(0, nodes.size());
        exclude.andNot(choosable);
        conditions.exclude().forEach(nodes.transaction(), node -> {
            int index = nodes.indexOf(node);
            if (index == NodeIndex.ABSENT) {
                return;
            }
            if (include.get(index)) {
                throw new BadInputException(
                        "include and exclude both hold " + Shown.named(node) + ". Remove it from one of them.");
            }
            exclude.set(index);
        });
        choosable.andNot(exclude);
        try (QuotaReader reader = new QuotaReader(nodes, choosable, host, warnings)) {
            List<StatedQuota> stated = reader.read(conditions.quotas());
            List<Quota> quotas =
                    stated.stream().flatMap(each -> each.quotas().stream()).toList();
            return new Reading(
                    new Constraints(
                            toArray(include),
                            toArray(exclude),
                            conditions.connected(),
                            quotas,
                            conditions.minInnerDegree(),
                            conditions.maxPairWeight(),
                            conditions.minPairWeight()),
                    choosable,
                    stated);
        }
    }

    private BitSet included(NodeList listed, Goal goal) {
        BitSet include = nodes.newSet();
        listed.forEach(nodes.transaction(), node -> {
            int index = nodes.indexOf(node);
            if (index == NodeIndex.ABSENT) {
                throw outside(node);
            }
            include.set(index);
        });
        int included = include.cardinality();
        long largest = goal.largestSize();
        if (included > largest) {
            throw new BadInputException("include holds " + included + (included == 1 ? " node" : " nodes")
                    + ", but k is " + (goal.sizes().size() != 1 ? "at most " : "") + largest
                    + ". Included nodes count towards k: raise k or include fewer.");
        }
        return include;
    }

    private BitSet candidates(Conditions conditions) {
        BitSet candidates = nodes.matching(conditions.candidateNodes(), conditions.candidateLabels(), outside -> {
            // With maxHops, a node may be projected and yet not have been read.
            if (near == null) {
                warnings.add("candidateNodes holds nodes outside the projection, such as " + outside
                        + ", and they cannot be chosen. Widen nodeLabels or nodes to cover them.");
            }
        });
        if (near != null) {
            near.keepNear(candidates, nodes.index());
        }
        return candidates;
    }

    private int[] toArray(BitSet set) {
        int[] array = Heap.ints(set.cardinality(), host);
        for (int i = 0, node = -1; i < array.length; i++) {
            node = set.nextSetBit(node + 1);
            array[i] = node;
        }
        return array;
    }

    private RuntimeException outside(Node node) {
        if (Ids.node(nodes.transaction(), Ids.of(node)) == null) {
            return CallFailure.deleted("The included " + Shown.value(node));
        }
        return new BadInputException("include holds " + Shown.named(node)
                + ", which is outside the projection. Widen nodeLabels or nodes to cover it, or leave it out.");
    }
}
