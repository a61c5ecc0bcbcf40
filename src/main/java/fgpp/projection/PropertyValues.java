package fgpp.projection;

import fgpp.arguments.CategoryKeys;
import fgpp.problem.Reservation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The categories that one property puts nodes into, numbered from 0. Each node's property is read from the store once,
 * when it is first needed. Name the categories that are {@linkplain #want wanted} before asking for any node's.
 */
final class PropertyValues {
    /** The bytes of a category's map entry, its number and its places in two lists, beside those of its key. */
    private static final long CATEGORY_BYTES = 96;

    /** The bytes of an int in a list, at the peak of the list's growth. */
    private static final long ENTRY_BYTES = 12;

    private static final int END = -1;

    private final String property;
    private final ProjectedNodes nodes;
    private final Reservation memory;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Object> keys = new ArrayList<>();

    /** The nodes of each category that was wanted by its value. Those categories have the lowest numbers. */
    private final List<IntList> members = new ArrayList<>();

    /** Each node's categories, and then {@link #END}. */
    private final IntList entries = IntArrayList.of(END);

    /** Where each node's entries begin, or 0 if it has not been read. */
    private final int[] starts;

    private boolean wantsAll;
    private boolean wantsLists;
    private boolean indexed;

    PropertyValues(String property, ProjectedNodes nodes, Reservation memory) {
        this.property = property;
        this.nodes = nodes;
        this.memory = memory;
        starts = memory.ints(nodes.size());
    }

    /** Asks for the category with this key, or with null for that of each single value and each item of a list. */
    void want(@Nullable Object key) {
        wantsAll |= key == null;
        wantsLists |= key instanceof List;
        if (key != null && !numbers.containsKey(key)) {
            add(key, CATEGORY_BYTES);
            members.add(new IntArrayList());
        }
    }

    Object key(int category) {
        return keys.get(category);
    }

    /** The number of a category that was wanted by its key. */
    int category(Object key) {
        return Objects.requireNonNull(numbers.get(key));
    }

    /** The nodes of a category that was wanted by its key, ascending. {@code among} is the same at every call. */
    IntList membersOf(Object key, BitSet among) {
        if (!indexed) {
            among.stream().forEach(node -> forEachCategory(node, category -> index(node, category)));
            indexed = true;
        }
        return members.get(category(key));
    }

    private void index(int node, int category) {
        if (category < members.size()) {
            IntList list = members.get(category);
            if (list.isEmpty() || list.getInt(list.size() - 1) != node) {
                memory.add(ENTRY_BYTES);
                list.add(node);
            }
        }
    }

    /** Visits the wanted categories of a node, repeats included. */
    void forEachCategory(int node, IntConsumer visitor) {
        if (starts[node] == 0) {
            read(node);
        }
        for (int at = starts[node]; entries.getInt(at) != END; at++) {
            visitor.accept(entries.getInt(at));
        }
    }

    private void read(int node) {
        starts[node] = entries.size();
        Object stored = nodes.property(node, property);
        if (stored != null) {
            if (wantsLists && CategoryKeys.of(stored) instanceof List<?> whole) {
                enter(whole, false);
            }
            CategoryKeys.forEachIn(stored, key -> enter(key, wantsAll));
        }
        append(END);
    }

    private void enter(Object key, boolean evenIfNew) {
        Integer category = numbers.get(key);
        if (category != null || evenIfNew) {
            append(category != null ? category : add(key, CategoryKeys.bytes(key)));
        }
    }

    private void append(int entry) {
        memory.add(ENTRY_BYTES);
        entries.add(entry);
    }

    private int add(Object key, long moreBytes) {
        memory.add(CATEGORY_BYTES + moreBytes);
        numbers.put(key, keys.size());
        keys.add(key);
        return keys.size() - 1;
    }
}
