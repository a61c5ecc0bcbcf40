package fgpp.arguments;

import fgpp.problem.Heap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * The heap that an argument takes. Neo4j copies each argument into Java lists and maps before a procedure starts, and
 * registers none of it.
 */
public final class ArgumentBytes {
    /** The JVM compresses references in heaps below 32 GB. */
    private static final long REFERENCE = Runtime.getRuntime().maxMemory() < 32L << 30 ? 4 : 8;

    private static final long LIST = 8 + 4 * REFERENCE;
    private static final long MAP_ENTRY = 64;
    private static final long NODE = 16 + 2 * REFERENCE;
    private static final long RELATIONSHIP = 40 + 2 * REFERENCE;
    private static final long TEXT = 48;
    private static final long OTHER = 24;

    /** A longer list is judged by this many items, evenly spaced. */
    private static final int SAMPLES = 16;

    /** As deep as a valid config goes: the map, quotas, one quota and its nodes. */
    private static final int LEVELS = 4;

    private ArgumentBytes() {}

    public static long of(@Nullable Object argument) {
        return of(argument, LEVELS);
    }

    private static long of(@Nullable Object value, int levels) {
        if (levels > 0 && value instanceof Map<?, ?> map) {
            long bytes = 0;
            for (Object item : map.values()) {
                bytes += MAP_ENTRY + of(item, levels - 1);
            }
            return bytes;
        }
        List<?> list = levels > 0 ? Argument.asList(value) : null;
        if (list != null) {
            int samples = Math.min(SAMPLES, list.size());
            long sampled = 0;
            for (long sample = 0; sample < samples; sample++) {
                sampled += of(list.get((int) (sample * list.size() / samples)), levels - 1);
            }
            return LIST + Heap.arrayBytes(REFERENCE * list.size()) + sampled * list.size() / Math.max(1, samples);
        }
        if (value instanceof String text) {
            return TEXT + text.length();
        }
        return value instanceof Node ? NODE : value instanceof Relationship ? RELATIONSHIP : OTHER;
    }
}
