package fgpp.rows;

import fgpp.problem.question.Assignment;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Group;
import fgpp.problem.question.SiteObjective;
import fgpp.problem.question.Status;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The rows of coverage and medoids: those of an {@link Answer}, with what the chosen nodes do for the targets. */
public record SiteAnswer(Answer answer) {
    private static final long LIST_BYTES = 64;

    private interface Maker<R, S> {
        S make(R row, @Nullable Double reachedWeight, double targetWeight);
    }

    public List<SiteGroupRow> groupRows() {
        return withWeights(answer.groupRows(), SiteGroupRow::of);
    }

    public List<SiteWriteRow> write() {
        return withWeights(answer.write(), SiteWriteRow::of);
    }

    /** There is one row for each group. */
    private <R, S> List<S> withWeights(List<R> plain, Maker<R, S> maker) {
        List<S> rows = new ArrayList<>();
        try (Assignment assignment = assignment()) {
            double all = assignment.targetWeight();
            for (int place = 0; place < plain.size(); place++) {
                ChosenSet set = answer.groups().get(place).chosen();
                rows.add(maker.make(plain.get(place), set == null ? null : reached(set, assignment, all), all));
            }
        }
        return rows;
    }

    /** Medoids without a radius are allowed only if they reach every target. */
    private double reached(ChosenSet set, Assignment assignment, double all) {
        return Double.isInfinite(objective().radius())
                ? all
                : assignment.assign(set.nodes()).reached();
    }

    public List<SiteNodeRow> nodeRows() {
        Iterator<NodeRow> plain = answer.nodeRows().iterator();
        List<SiteNodeRow> rows = new ArrayList<>();
        try (Assignment assignment = assignment()) {
            for (Group group : answer.groups()) {
                ChosenSet set = group.chosen();
                if (set != null) {
                    Assignment.Shares shares = assignment.assign(set.nodes());
                    List<List<Node>> targets = targets(set, assignment);
                    for (int i = 0; i < set.size(); i++) {
                        rows.add(SiteNodeRow.of(plain.next(), shares.served()[i], shares.loss()[i], targets.get(i)));
                    }
                } else if (group.status() == Status.UNKNOWN) {
                    rows.add(SiteNodeRow.of(plain.next(), null, null, List.of()));
                }
            }
        }
        return rows;
    }

    private List<List<Node>> targets(ChosenSet set, Assignment assignment) {
        boolean returned = Objects.requireNonNull(answer.request().targets()).returned();
        answer.rowMemory().reserve(LIST_BYTES * set.size());
        List<List<Node>> lists = new ArrayList<>();
        for (int i = 0; i < set.size(); i++) {
            lists.add(returned ? new ArrayList<>() : List.of());
        }
        if (returned) {
            answer.projection()
                    .targets()
                    .filter(node -> assignment.memberOf(node) != Assignment.NONE)
                    .forEach(node -> {
                        answer.rowMemory().reserve(Answer.ENTITY_BYTES);
                        lists.get(assignment.memberOf(node))
                                .add(answer.projection().node(node));
                    });
        }
        return lists;
    }

    private SiteObjective objective() {
        return (SiteObjective) answer.projection().objective();
    }

    private Assignment assignment() {
        return new Assignment(answer.projection().graph(), objective(), answer.host());
    }
}
