package fgpp.rows;

import fgpp.arguments.Shown;
import fgpp.arguments.Tags;
import fgpp.host.CallFailure;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;

/** Tags nodes through the Java API, so a name is never part of a query. A failure fails the caller's transaction. */
record TagWriter(Tags tags) {

    void tag(Node node, long rank) {
        try {
            // The property goes first: a constraint on the label then sees the new rank, not an old one.
            if (tags.property() != null) {
                node.setProperty(tags.property(), rank);
            }
            if (tags.label() != null) {
                node.addLabel(Label.label(tags.label()));
            }
        } catch (NotFoundException deleted) {
            throw CallFailure.deleted("The chosen " + Shown.value(node));
        } catch (ConstraintViolationException violation) {
            throw CallFailure.constraintViolated("Tagging " + Shown.value(node)
                    + " breaks a constraint, so nothing was written. " + violation.getMessage());
        }
    }

    WriteRow row(GroupRow row, long nodesTagged) {
        return WriteRow.of(row, tags.label() == null ? 0 : nodesTagged, tags.property() == null ? 0 : nodesTagged);
    }
}
