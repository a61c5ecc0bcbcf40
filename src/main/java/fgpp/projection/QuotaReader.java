package fgpp.projection;

import fgpp.arguments.CategoryKeys;
import fgpp.arguments.CountLimit;
import fgpp.arguments.NodeList;
import fgpp.arguments.QuotaRule;
import fgpp.arguments.Shown;
import fgpp.arguments.Weighting;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import fgpp.problem.question.Quota;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/**
 * Turns the caller's quotas into linear conditions on the nodes that can be chosen. What it reads from the store for one
 * quota serves all the others.
 */
final class QuotaReader implements AutoCloseable {
    /** The bytes of a {@link Quota} beside its arrays, and of its places in three lists. */
    private static final long QUOTA_BYTES = 80;

    private static final long STATED_BYTES = 160;

    /** The bytes of one node in a list of longs or ints, at the peak of the list's growth or of its sorting. */
    private static final long MEMBER_BYTES = 24;

    private static final int MOST_WARNINGS = 10;

    /** Far above the relative error of a sum of doubles that have one sign. */
    private static final double SAFE = 1 + 1e-6;

    private final ProjectedNodes nodes;
    private final BitSet choosable;
    private final int choosableCount;
    private final Host host;
    private final List<String> warnings;
    private final Pulse pulse;
    private final Reservation memory;
    private final Map<String, BitSet> byLabel = new HashMap<>();
    private final Map<String, Integer> labelCounts = new HashMap<>();
    private final Map<String, PropertyValues> byProperty = new HashMap<>();

    /** For each property that is summed, the amount of each node, or NaN if it has not been read. */
    private final Map<String, double[]> amountsOf = new HashMap<>();

    /** The nodes that the current rule has listed so far. */
    private final BitSet seen = new BitSet();

    private int unmatched;

    QuotaReader(ProjectedNodes nodes, BitSet choosable, Host host, List<String> warnings) {
        this.nodes = nodes;
        this.choosable = choosable;
        this.choosableCount = choosable.cardinality();
        this.host = host;
        this.warnings = warnings;
        this.pulse = new Pulse(host);
        this.memory = new Reservation(host);
    }

    /** The rules that some set could break. */
    List<StatedQuota> read(List<QuotaRule> rules) {
        for (QuotaRule rule : rules) {
            if (rule.property() != null) {
                values(rule.property()).want(rule.value());
            }
        }
        if (!rules.isEmpty()) {
            // A bit past every node keeps the set from looking for its last word whenever a bit is cleared.
            memory.add(nodes.setBytes());
            seen.set(nodes.size());
        }
        long members = 0;
        for (QuotaRule rule : rules) {
            members += mostMembers(rule);
            CountLimit.QUOTA_MEMBERS.check("quotas, counting a node once for each quota that covers it,", members);
        }
        List<StatedQuota> stated = new ArrayList<>();
        for (QuotaRule rule : rules) {
            try (Reservation scratch = new Reservation(host)) {
                StatedQuota read = new RuleReader(rule, scratch).read();
                if (!read.quotas().isEmpty()) {
                    host.reserve(STATED_BYTES);
                    stated.add(read);
                }
            }
        }
        if (unmatched > MOST_WARNINGS) {
            warnings.add(unmatched + " quotas in all match no node that can be chosen.");
        }
        return stated;
    }

    /** How many nodes a rule has to look at. */
    private long mostMembers(QuotaRule rule) {
        pulse.beat();
        if (rule.nodes() != null) {
            return rule.nodes().size();
        }
        if (rule.property() != null && rule.value() != null) {
            return values(rule.property()).membersOf(rule.value(), choosable).size();
        }
        return rule.labels().isEmpty()
                ? choosableCount
                : rule.labels().stream()
                        .mapToLong(label -> labelCounts.computeIfAbsent(
                                label.name(), first -> labelled(label).cardinality()))
                        .sum();
    }

    private PropertyValues values(String property) {
        return byProperty.computeIfAbsent(property, first -> new PropertyValues(property, nodes, memory));
    }

    private BitSet labelled(Label label) {
        return byLabel.computeIfAbsent(label.name(), first -> {
            memory.add(nodes.setBytes());
            BitSet set = new BitSet(nodes.size());
            List<Label> only = List.of(label);
            choosable.stream().filter(node -> nodes.hasAny(node, only)).forEach(set::set);
            return set;
        });
    }

    private double[] amounts(QuotaRule rule, String sumOf, int[] members) {
        double[] all = amountsOf.computeIfAbsent(sumOf, first -> {
            memory.add(Heap.arrayBytes(8L * nodes.size()));
            double[] unread = new double[nodes.size()];
            Arrays.fill(unread, Double.NaN);
            return unread;
        });
        double[] amounts = Heap.doubles(members.length, host);
        for (int place = 0; place < members.length; place++) {
            int node = members[place];
            if (Double.isNaN(all[node])) {
                all[node] = storedAmount(rule, sumOf, node);
            }
            amounts[place] = all[node];
        }
        return amounts;
    }

    private double storedAmount(QuotaRule rule, String sumOf, int node) {
        Object stored = nodes.property(node, sumOf);
        if (stored == null) {
            throw new BadInputException(subject(rule) + " is missing on " + nodes.shown(node)
                    + ". Set it there, exclude the node, or narrow the quota with label, value or nodes.");
        }
        return Weighting.weight(stored, () -> subject(rule) + " of " + nodes.shown(node));
    }

    private static String subject(QuotaRule rule) {
        return rule.name() + ".sumOf " + Shown.value(rule.sumOf());
    }

    @Override
    public void close() {
        memory.close();
    }

    /** Reads one rule. With a property and no value it has a category for each value, and otherwise one, maybe empty. */
    private final class RuleReader {
        private final QuotaRule rule;
        private final Reservation scratch;
        private final List<Quota> quotas = new ArrayList<>();
        private final List<Object> categories = new ArrayList<>();
        private @Nullable Node outsider;
        private boolean matched;

        RuleReader(QuotaRule rule, Reservation scratch) {
            this.rule = rule;
            this.scratch = scratch;
        }

        StatedQuota read() {
            pulse.beat();
            IntArrayList covered = covered();
            if (rule.property() != null && rule.value() == null) {
                addEachCategory(covered, values(rule.property()));
            } else {
                add(covered.toArray(Heap.ints(covered.size(), host)));
            }
            if (!matched && ++unmatched <= MOST_WARNINGS) {
                warnings.add(
                        rule.name() + " matches no node that can be chosen. Check its label, property, value or nodes."
                                + (rule.value() instanceof List
                                        ? " A list as value is compared as a whole: to count any of several values, pass their nodes."
                                        : ""));
            }
            return new StatedQuota(rule, quotas, categories, outsider);
        }

        /** The choosable nodes that match the rule's labels, nodes and value, ascending. */
        private IntArrayList covered() {
            Object value = rule.value();
            PropertyValues values = rule.property() == null ? null : values(rule.property());
            if (rule.nodes() != null) {
                IntArrayList listed = listed(rule.nodes());
                listed.removeIf((int node) -> !nodes.hasAny(node, rule.labels())
                        || (values != null && value != null && !has(values, node, value)));
                return listed;
            }
            List<BitSet> sets =
                    rule.labels().stream().map(QuotaReader.this::labelled).toList();
            IntPredicate hasLabel = node -> sets.isEmpty() || sets.stream().anyMatch(set -> set.get(node));
            int most = (int) Math.min(choosableCount, mostMembers(rule));
            IntArrayList covered = IntArrayList.wrap(scratch.ints(most), 0);
            if (values != null && value != null) {
                values.membersOf(value, choosable).intStream().filter(hasLabel).forEach(covered::add);
            } else {
                (sets.isEmpty() ? choosable : union(sets)).stream().forEach(covered::add);
            }
            if (most > Short.MAX_VALUE) {
                host.checkCancelled();
            }
            return covered;
        }

        private BitSet union(List<BitSet> sets) {
            scratch.add(nodes.setBytes());
            BitSet union = new BitSet(nodes.size());
            sets.forEach(union::or);
            return union;
        }

        private boolean has(PropertyValues values, int node, Object value) {
            int wanted = values.category(value);
            boolean[] found = {false};
            values.forEachCategory(node, category -> found[0] |= category == wanted);
            return found[0];
        }

        private IntArrayList listed(NodeList list) {
            scratch.add(MEMBER_BYTES * Math.min(list.size(), choosableCount));
            IntArrayList listed = new IntArrayList();
            list.forEach(nodes.transaction(), node -> {
                int index = nodes.indexOf(node);
                if (index == NodeIndex.ABSENT) {
                    outsider = node;
                } else if (choosable.get(index) && !seen.get(index)) {
                    seen.set(index);
                    listed.add(index);
                }
            });
            Arrays.sort(listed.elements(), 0, listed.size());
            listed.forEach((int node) -> seen.clear(node));
            return listed;
        }

        private void addEachCategory(IntArrayList covered, PropertyValues values) {
            // The category is in the high half of an entry, and the node in the low half.
            LongArrayList entries = new LongArrayList();
            covered.forEach((int node) -> values.forEachCategory(node, category -> {
                pulse.beat();
                if (!(values.key(category) instanceof List)) {
                    scratch.add(MEMBER_BYTES);
                    entries.add((long) category << 32 | node);
                }
            }));
            long[] sorted = entries.elements();
            Arrays.sort(sorted, 0, entries.size());
            IntArrayList members = new IntArrayList();
            for (int at = 0; at < entries.size(); at++) {
                pulse.beat();
                if (at == 0 || sorted[at] != sorted[at - 1]) {
                    members.add((int) sorted[at]);
                }
                int category = (int) (sorted[at] >> 32);
                if (at + 1 == entries.size() || sorted[at + 1] >> 32 != category) {
                    if (add(members.toArray(Heap.ints(members.size(), host)))) {
                        host.reserve(CategoryKeys.bytes(values.key(category)));
                        categories.add(values.key(category));
                    }
                    members.clear();
                }
            }
        }

        /** Adds the condition on these nodes, without any limit that no set can break. False if neither limit is left. */
        private boolean add(int[] members) {
            matched |= members.length > 0;
            double[] amounts = rule.sumOf() == null ? null : amounts(rule, rule.sumOf(), members);
            double least = 0;
            double most = amounts == null ? members.length : 0;
            for (int place = 0; amounts != null && place < amounts.length; place++) {
                least += SAFE * Math.min(0, amounts[place]);
                most += SAFE * Math.max(0, amounts[place]);
            }
            if (rule.min() <= least && rule.max() >= most) {
                Heap.release(members, host);
                Heap.release(amounts, host);
                return false;
            }
            host.reserve(QUOTA_BYTES);
            quotas.add(new Quota(
                    members,
                    amounts,
                    rule.min() <= least ? Double.NEGATIVE_INFINITY : rule.min(),
                    rule.max() >= most ? Double.POSITIVE_INFINITY : rule.max()));
            return true;
        }
    }
}
