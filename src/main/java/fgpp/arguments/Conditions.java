package fgpp.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;

/**
 * Which sets are allowed.
 *
 * @param candidateLabels empty for any node
 * @param candidateNodes null for any node
 * @param maxHops null for no limit
 * @param maxPairWeight infinite for no limit, as {@code minPairWeight} is
 */
public record Conditions(
        NodeList include,
        NodeList exclude,
        List<Label> candidateLabels,
        @Nullable NodeList candidateNodes,
        List<QuotaRule> quotas,
        boolean connected,
        @Nullable Integer maxHops,
        int minInnerDegree,
        double maxPairWeight,
        double minPairWeight) {}
