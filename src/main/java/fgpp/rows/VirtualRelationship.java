package fgpp.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** A derived edge, in the form that Browser draws. It is in no store, and cannot be changed. */
final class VirtualRelationship implements Relationship {
    private static final RelationshipType TYPE = RelationshipType.withName("FGPP_EDGE");
    private static final String WEIGHT = "weight";

    /**
     * Neo4j knows a virtual relationship by its negative id, and clients merge those with the same id. These start far
     * from APOC's, which count down from -1, and well within the whole numbers that JavaScript holds exactly.
     */
    private static final AtomicLong NEXT_ID = new AtomicLong(-(1L << 40));

    private final long id = NEXT_ID.getAndDecrement();
    private final Node start;
    private final Node end;
    private final double weight;

    VirtualRelationship(Node start, Node end, double weight) {
        this.start = start;
        this.end = end;
        this.weight = weight;
    }

    @Override
    @SuppressWarnings({"removal", "deprecation"})
    public long getId() {
        return id;
    }

    @Override
    public String getElementId() {
        return Long.toString(id);
    }

    @Override
    public Node getStartNode() {
        return start;
    }

    @Override
    public Node getEndNode() {
        return end;
    }

    @Override
    public Node getOtherNode(Node node) {
        if (!node.equals(start) && !node.equals(end)) {
            throw new NotFoundException("Node " + node.getElementId() + " is not an end of relationship " + id + ".");
        }
        return node.equals(start) ? end : start;
    }

    @Override
    public Node[] getNodes() {
        return new Node[] {start, end};
    }

    @Override
    public RelationshipType getType() {
        return TYPE;
    }

    @Override
    public boolean isType(RelationshipType type) {
        return TYPE.name().equals(type.name());
    }

    @Override
    public boolean hasProperty(String key) {
        return WEIGHT.equals(key);
    }

    @Override
    public Object getProperty(String key) {
        if (!hasProperty(key)) {
            throw new NotFoundException("A virtual relationship has no property but " + WEIGHT + ".");
        }
        return weight;
    }

    @Override
    public @Nullable Object getProperty(String key, @Nullable Object byDefault) {
        return hasProperty(key) ? weight : byDefault;
    }

    @Override
    public Iterable<String> getPropertyKeys() {
        return List.of(WEIGHT);
    }

    @Override
    public Map<String, Object> getProperties(String... keys) {
        return Arrays.asList(keys).contains(WEIGHT) ? getAllProperties() : Map.of();
    }

    @Override
    public Map<String, Object> getAllProperties() {
        return Map.of(WEIGHT, weight);
    }

    @Override
    public void setProperty(String key, Object value) {
        throw unchangeable();
    }

    @Override
    public Object removeProperty(String key) {
        throw unchangeable();
    }

    @Override
    public void delete() {
        throw unchangeable();
    }

    private static UnsupportedOperationException unchangeable() {
        return new UnsupportedOperationException("A virtual relationship is not stored, and cannot be changed.");
    }
}
