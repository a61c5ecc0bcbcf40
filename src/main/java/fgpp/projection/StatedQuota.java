package fgpp.projection;

import fgpp.arguments.QuotaRule;
import fgpp.problem.question.Quota;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * One entry of {@code quotas}, with the conditions that it became. A condition that every set meets is left out.
 *
 * @param categories the value of each of {@code quotas} if the rule limits each category, and otherwise empty
 * @param outsider a node that the rule lists and the projection lacks, if there is one
 */
public record StatedQuota(
        QuotaRule rule,
        List<Quota> quotas,
        List<Object> categories,
        @Nullable Node outsider) {}
