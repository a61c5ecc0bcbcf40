package fgpp.projection;

import fgpp.arguments.CategoryKeys;
import fgpp.arguments.NodeList;
import fgpp.arguments.QuotaRule;
import fgpp.arguments.Shown;
import fgpp.arguments.Weighting;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Quota;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Turns the caller's quotas into linear conditions on the nodes that can be chosen. */
record QuotaReader(ProjectedNodes nodes, BitSet choosable, Host host, List<String> warnings) {
    /**
     * The bytes of a category's map entry and its empty list. The characters of a text value are counted separately.
     */
    private static final long CATEGORY_BYTES = 200;

    /** The bytes of one node in a category's list, at the peak of the list's growth. */
    private static final long MEMBER_BYTES = 12;

    private static final long QUOTA_BYTES = 56;

    List<Quota> read(List<QuotaRule> rules) {
        List<Quota> quotas = new ArrayList<>();
        for (QuotaRule rule : rules) {
            host.checkCancelled();
            Members members = new Members(rule);
            covered(rule, members::add);
            if (members.byCategory.values().stream().allMatch(IntList::isEmpty)) {
                warnings.add(
                        rule.name() + " matches no node that can be chosen. Check its label, property, value or nodes."
                                + (rule.value() instanceof List
                                        ? " A list as value is compared as a whole: to count any of several values, pass their nodes."
                                        : ""));
            }
            for (IntList category : members.byCategory.values()) {
                if (rule.sumOf() != null || rule.min() > 0 || rule.max() < category.size()) {
                    quotas.add(quota(rule, category));
                }
            }
            host.release(members.bytes);
        }
        return quotas;
    }

    /** Visits, in ascending order, the choosable nodes that match the rule's labels and nodes. */
    private void covered(QuotaRule rule, IntConsumer visitor) {
        NodeList listed = rule.nodes();
        BitSet scope = listed == null ? choosable : nodes.newSet();
        if (listed != null) {
            listed.forEach(nodes.transaction(), node -> {
                int index = nodes.indexOf(node);
                if (index != NodeIndex.ABSENT && choosable.get(index)) {
                    scope.set(index);
                }
            });
        }
        scope.stream().filter(node -> nodes.hasAny(node, rule.labels())).forEach(visitor);
        if (listed != null) {
            host.release(nodes.setBytes());
        }
    }

    private Quota quota(QuotaRule rule, IntList members) {
        host.reserve(QUOTA_BYTES);
        int[] array = members.toArray(Heap.ints(members.size(), host));
        String sumOf = rule.sumOf();
        if (sumOf == null) {
            return new Quota(array, null, rule.min(), rule.max());
        }
        double[] amounts = Heap.doubles(array.length, host);
        String subject = rule.name() + ".sumOf " + Shown.value(sumOf);
        for (int place = 0; place < array.length; place++) {
            int node = array[place];
            Object stored = nodes.property(node, sumOf);
            if (stored == null) {
                throw new BadInputException(subject + " is missing on " + nodes.shown(node)
                        + ". Set it there, exclude the node, or narrow the quota with label, value or nodes.");
            }
            amounts[place] = Weighting.weight(stored, () -> subject + " of " + nodes.shown(node));
        }
        return new Quota(array, amounts, rule.min(), rule.max());
    }

    /**
     * The nodes of one rule, by category. A rule with a property and no value has a category for each value. Any other
     * rule has exactly one, which is keyed by the rule's name and may be empty.
     */
    private final class Members {
        private final QuotaRule rule;
        private final Map<Object, IntList> byCategory = new LinkedHashMap<>();
        private long bytes;

        Members(QuotaRule rule) {
            this.rule = rule;
            if (rule.property() == null || rule.value() != null) {
                byCategory.put(rule.name(), new IntArrayList());
            }
        }

        void add(int node) {
            String property = rule.property();
            if (property == null) {
                put(rule.name(), node);
                return;
            }
            Object stored = nodes.property(node, property);
            if (stored == null) {
                return;
            }
            Object value = rule.value();
            if (value instanceof List && value.equals(CategoryKeys.of(stored))) {
                put(rule.name(), node);
            }
            CategoryKeys.forEachIn(stored, category -> {
                if (value == null || value.equals(category)) {
                    put(value == null ? category : rule.name(), node);
                }
            });
        }

        private void put(Object category, int node) {
            IntList list = byCategory.computeIfAbsent(category, first -> {
                reserve(CATEGORY_BYTES + (first instanceof String text ? 2L * text.length() : 0));
                return new IntArrayList();
            });
            if (list.isEmpty() || list.getInt(list.size() - 1) != node) {
                reserve(MEMBER_BYTES);
                list.add(node);
            }
        }

        private void reserve(long more) {
            host.reserve(more);
            bytes += more;
        }
    }
}
