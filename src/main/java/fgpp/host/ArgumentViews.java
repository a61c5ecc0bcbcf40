package fgpp.host;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.values.AnyValue;
import org.neo4j.values.SequenceValue.IterationPreference;
import org.neo4j.values.ValueMapper;
import org.neo4j.values.virtual.ListValue;
import org.neo4j.values.virtual.MapValue;

/**
 * Shows Cypher's lists and maps as Java ones, without copying them. The only caller of Neo4j's value classes, which lie
 * outside its documented API.
 *
 * <p>Neo4j copies an argument of a Java type in full before the procedure starts, and counts none of it against its
 * memory limits. A long list then exhausts the heap, and a deeply nested one the stack, before a call can refuse it.
 */
public final class ArgumentViews {
    /** An index below this is quick to reach even in a list without random access, so it needs no copy. */
    private static final int NEAR_ITEMS = 16;

    private final ValueMapper<Object> mapper;
    private final Host host;
    private final Pulse pulse;

    /** Reading any view checks with the host for cancellation. */
    public ArgumentViews(ValueMapper<Object> mapper, Host host) {
        this.mapper = mapper;
        this.host = host;
        this.pulse = new Pulse(host);
    }

    /** What Neo4j would have passed for an argument declared as {@code Object}. */
    public @Nullable Object of(@Nullable AnyValue value) {
        pulse.beat();
        if (value instanceof ListValue list) {
            return new ListView(list);
        }
        if (value instanceof MapValue map) {
            return new MapView(map);
        }
        return value == null ? null : value.map(mapper);
    }

    private static <S, T extends @Nullable Object> Iterator<T> mapped(Iterator<S> source, Function<S, T> mapping) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public T next() {
                return mapping.apply(source.next());
            }
        };
    }

    private final class ListView extends AbstractList<@Nullable Object> {
        private final ListValue list;
        private final int size;

        /**
         * A copy of a list that is slow to index, such as a concatenation. Null until an index of {@link #NEAR_ITEMS}
         * or more is asked for.
         */
        private AnyValue @Nullable [] items;

        ListView(ListValue list) {
            this.list = list;
            // A list with more items than an int counts is past every limit.
            this.size = (int) Math.min(list.actualSize(), Integer.MAX_VALUE);
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public Iterator<@Nullable Object> iterator() {
            return mapped(list.iterator(), ArgumentViews.this::of);
        }

        @Override
        public @Nullable Object get(int index) {
            if (index < NEAR_ITEMS || list.iterationPreference() == IterationPreference.RANDOM_ACCESS) {
                return ArgumentViews.this.of(list.value(index));
            }
            if (items == null) {
                host.reserve(Heap.arrayBytes(8L * size));
                items = new AnyValue[size];
                Iterator<AnyValue> source = list.iterator();
                for (int i = 0; i < size; i++) {
                    pulse.beat();
                    items[i] = source.next();
                }
            }
            return ArgumentViews.this.of(items[index]);
        }
    }

    /**
     * Reads values through {@code foreach} alone. Where a projection such as {@code m {.*, key: null}} overrides a key
     * with null, the map's {@code get} returns the overridden value.
     */
    private final class MapView extends AbstractMap<String, @Nullable Object> {
        private final MapValue map;

        MapView(MapValue map) {
            this.map = map;
        }

        @Override
        public void forEach(BiConsumer<? super String, ? super @Nullable Object> visitor) {
            map.foreach((key, value) -> visitor.accept(key, ArgumentViews.this.of(value)));
        }

        /** Takes a pass over the map, so {@link #forEach} is the way to read all entries. */
        private @Nullable Object valueOf(String wanted) {
            @Nullable AnyValue[] found = {null};
            map.foreach((key, value) -> found[0] = key.equals(wanted) ? value : found[0]);
            return ArgumentViews.this.of(found[0]);
        }

        @Override
        public Set<Map.Entry<String, @Nullable Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return map.size();
                }

                @Override
                public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
                    return mapped(map.keySet().iterator(), key -> new SimpleImmutableEntry<>(key, valueOf(key)));
                }
            };
        }
    }
}
