package fgpp.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns property values into the map keys of a quota's categories. Two keys are equal exactly where Cypher's {@code =}
 * is true of their values, so 1 and 1.0 share a key.
 */
public final class CategoryKeys {
    /** The bytes of a boxed number or of an empty text, and of its place in a list. */
    private static final long ITEM_BYTES = 48;

    private CategoryKeys() {}

    /** About the heap that a key takes. */
    public static long bytes(@Nullable Object key) {
        if (key instanceof List<?> items) {
            return ITEM_BYTES + items.stream().mapToLong(CategoryKeys::bytes).sum();
        }
        return key == null ? 0 : ITEM_BYTES + (key instanceof String text ? 2L * text.length() : 0);
    }

    /** The key of a value or of a flat list as a whole. A NaN equals nothing, so it has none. */
    public static @Nullable Object of(Object value) {
        List<?> list = Argument.asList(value);
        if (list == null) {
            return ofItem(value);
        }
        List<@Nullable Object> items = new ArrayList<>();
        list.forEach(item -> items.add(ofItem(item)));
        return items.contains(null) ? null : items;
    }

    /** Visits the key of a value, or of each item of a list, repeats included. */
    public static void forEachIn(Object stored, Consumer<Object> visitor) {
        List<?> list = Argument.asList(stored);
        for (Object item : list == null ? List.of(stored) : list) {
            Object category = ofItem(item);
            if (category != null) {
                visitor.accept(category);
            }
        }
    }

    private static @Nullable Object ofItem(Object item) {
        if (item instanceof Double || item instanceof Float) {
            double number = ((Number) item).doubleValue();
            if (number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63) {
                return (long) number;
            }
            return Double.isNaN(number) ? null : number;
        }
        if (item instanceof Number whole) {
            return whole.longValue();
        }
        return item instanceof Character ? item.toString() : item;
    }
}
