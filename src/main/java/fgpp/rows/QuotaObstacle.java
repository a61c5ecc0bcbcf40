package fgpp.rows;

import fgpp.arguments.QuotaRule;
import fgpp.arguments.Shown;
import fgpp.problem.Decimals;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import fgpp.problem.question.Quota;
import fgpp.projection.StatedQuota;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code quotas}, as a reason why there is no set: one of them cannot be met, or some counts cannot be met together. */
final class QuotaObstacle implements Obstacle {
    private static final int MOST_NAMED = 4;

    /** What looking at a quota costs beside its nodes, in nodes looked at. */
    private static final int QUOTA_WORK = 20;

    private final List<StatedQuota> stated;
    private final boolean local;
    private final Pool pool;
    private final Infeasibility.Effort effort;
    private final Host host;
    private final Pulse pulse;

    /** Computed when a size first needs them, and then kept, because they do not depend on the size. */
    private @Nullable List<Counts> counts;

    /** Some count quotas that share no node allow only the sizes from {@code least} to {@code most}. */
    private record Counts(String names, long least, long most) {}

    /** With {@code local}, the call has read only the nodes around the included ones. */
    QuotaObstacle(List<StatedQuota> stated, boolean local, Pool pool, Infeasibility.Effort effort, Host host) {
        this.stated = stated;
        this.local = local;
        this.pool = pool;
        this.effort = effort;
        this.host = host;
        this.pulse = new Pulse(host);
    }

    @Override
    public Optional<String> inForce() {
        return stated.isEmpty() ? Optional.empty() : Optional.of(names(stated));
    }

    private static String names(List<StatedQuota> rules) {
        return rules.stream()
                .limit(MOST_NAMED)
                .map(each -> each.rule().name())
                .collect(Collectors.joining(
                        ", ",
                        "",
                        rules.size() > MOST_NAMED ? ", " + (rules.size() - MOST_NAMED) + " more quotas" : ""));
    }

    @Override
    public Optional<String> reason(int k) {
        for (StatedQuota rule : stated) {
            for (int place = 0; place < rule.quotas().size(); place++) {
                if (!affords(rule.quotas().get(place))) {
                    return together(k);
                }
                Optional<String> alone = alone(rule, place, k, 1);
                alone = alone.isPresent() ? alone : alone(rule, place, k, -1);
                if (alone.isPresent()) {
                    return alone;
                }
            }
        }
        return together(k);
    }

    private boolean affords(Quota quota) {
        pulse.beat();
        return effort.spend(QUOTA_WORK + (long) quota.nodes().length * (quota.amounts() == null ? 1 : QUOTA_WORK));
    }

    /** Why one limit of one quota cannot be met: its max if {@code sign} is 1, and its min if it is -1. */
    private Optional<String> alone(StatedQuota stating, int place, int k, int sign) {
        Quota quota = stating.quotas().get(place);
        double limit = sign > 0 ? quota.max() : quota.min();
        if (Double.isInfinite(limit)) {
            return Optional.empty();
        }
        BigDecimal included = BigDecimal.ZERO;
        for (int at = 0; at < quota.nodes().length; at++) {
            if (pool.included().has(quota.nodes()[at])) {
                included = included.add(Decimals.shortest(quota.amount(at)));
            }
        }
        BigDecimal nearest = included.add(extremeSum(quota, k - pool.included().size(), sign));
        if (sign * nearest.compareTo(Decimals.shortest(limit)) <= 0) {
            return Optional.empty();
        }
        QuotaRule rule = stating.rule();
        boolean byIncluded = included.signum() != 0 && sign * included.compareTo(Decimals.shortest(limit)) > 0;
        return Optional.of(rule.name()
                + (sign > 0 ? " allows at most " : " asks for at least ")
                + Shown.decimal(Decimals.shortest(limit))
                + (rule.sumOf() == null ? " of its nodes" : " as the sum of " + Shown.value(rule.sumOf()))
                + (stating.categories().isEmpty()
                        ? ""
                        : " where " + Shown.value(rule.property()) + " is "
                                + Shown.value(stating.categories().get(place)))
                + (sign > 0 && byIncluded
                        ? ", but the included nodes already have " + Shown.decimal(included)
                        : ", but the " + (sign > 0 ? "least" : "most") + " possible is " + Shown.decimal(nearest))
                + (stating.outsider() == null || local || sign > 0
                        ? ". Change that limit, k or the nodes that can be chosen."
                        : ". It lists nodes outside the projection, such as " + Shown.value(stating.outsider())
                                + ": widen nodeLabels or nodes to cover them."));
    }

    /** The least sum that so many free nodes have in a quota if {@code sign} is 1, and the largest if it is -1. */
    private BigDecimal extremeSum(Quota quota, int picks, int sign) {
        int inside = (int) Arrays.stream(quota.nodes()).filter(pool::free).count();
        int needed = Math.max(0, picks - (pool.freeCount() - inside));
        if (quota.amounts() == null) {
            return BigDecimal.valueOf(sign > 0 ? needed : Math.min(picks, inside));
        }
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(2 * Heap.arrayBytes(8L * inside));
            double[] amounts = new double[inside];
            for (int at = 0, filled = 0; filled < inside; at++) {
                if (pool.free(quota.nodes()[at])) {
                    amounts[filled++] = sign * quota.amount(at);
                }
            }
            Arrays.sort(amounts);
            BigDecimal sum = BigDecimal.ZERO;
            for (int at = 0; at < Math.min(picks, inside) && (at < needed || amounts[at] < 0); at++) {
                pulse.beat();
                sum = sum.add(Decimals.shortest(sign * amounts[at]));
            }
            return sum;
        }
    }

    private Optional<String> together(int k) {
        if (counts == null) {
            counts = new ArrayList<>();
            for (StatedQuota rule : stated) {
                if (rule.quotas().size() > 1) {
                    counts.add(counts(List.of(rule)));
                }
            }
            counts.add(counts(stated));
        }
        for (Counts each : counts) {
            if (each.most() < k) {
                return Optional.of("Under " + each.names() + ", a set can have at most " + each.most()
                        + " nodes. Lower k, or raise a max.");
            }
            if (each.least() > k) {
                return Optional.of("Under " + each.names() + ", a set needs at least " + each.least()
                        + " nodes. Raise k, or lower a min.");
            }
        }
        return Optional.empty();
    }

    /** Takes, in their order, those of the rules' count quotas that share no node with an earlier one. */
    private Counts counts(List<StatedQuota> rules) {
        BitSet covered = new BitSet();
        List<StatedQuota> used = new ArrayList<>();
        long least = pool.included().size();
        long most = pool.size();
        for (StatedQuota rule : rules) {
            boolean usesRule = false;
            for (Quota quota : rule.quotas()) {
                if (quota.amounts() == null
                        && affords(quota)
                        && Arrays.stream(quota.nodes()).noneMatch(covered::get)) {
                    int inside = 0;
                    int included = 0;
                    for (int node : quota.nodes()) {
                        covered.set(node);
                        inside += pool.choosable().get(node) ? 1 : 0;
                        included += pool.included().bit(node);
                    }
                    least += (long) Math.max(0, Math.min(quota.min(), inside) - included);
                    most -= (long) Math.max(0, inside - quota.max());
                    usesRule = true;
                }
            }
            if (usesRule) {
                used.add(rule);
            }
        }
        return new Counts(names(used), least, most);
    }
}
