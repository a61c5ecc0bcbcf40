package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.function.IntToLongFunction;

/** A heap of all nodes by descending key, then by descending tie-breaker, whose keys can change. */
final class NodeHeap {
    private final long[] keys;
    private final long[] tieBreaks;
    private final int[] heap;
    private final int[] place;

    /** Keeps both arrays. From here on, keys change only through {@link #set}. */
    NodeHeap(long[] keys, long[] tieBreaks, Memory memory, Meter meter) {
        this.keys = keys;
        this.tieBreaks = tieBreaks;
        heap = Ranking.all(keys.length, memory);
        place = Ranking.all(keys.length, memory);
        order(meter);
    }

    /** Replaces every key, in linear time. */
    void setAll(IntToLongFunction keyOf, Meter meter) {
        for (int node = 0; node < keys.length; node++) {
            keys[node] = keyOf.applyAsLong(node);
            meter.charge(1);
        }
        order(meter);
    }

    private void order(Meter meter) {
        for (int at = keys.length / 2 - 1; at >= 0; at--) {
            sink(heap[at], at);
            meter.charge(6);
        }
    }

    int top() {
        return heap[0];
    }

    long topKey() {
        return keys[heap[0]];
    }

    /** Changes the tie-breaker too, if the key changes. */
    void set(int node, long key, long tieBreak) {
        tieBreaks[node] = key == keys[node] ? tieBreaks[node] : tieBreak;
        set(node, key);
    }

    void set(int node, long key) {
        long old = keys[node];
        keys[node] = key;
        if (key > old) {
            rise(node, place[node]);
        } else if (key < old) {
            sink(node, place[node]);
        }
    }

    private boolean before(int a, int b) {
        return keys[a] > keys[b] || (keys[a] == keys[b] && tieBreaks[a] > tieBreaks[b]);
    }

    private void rise(int node, int from) {
        int at = from;
        for (; at > 0 && before(node, heap[(at - 1) / 2]); at = (at - 1) / 2) {
            put(heap[(at - 1) / 2], at);
        }
        put(node, at);
    }

    private void sink(int node, int from) {
        int at = from;
        while (at < heap.length / 2) {
            int child = 2 * at + 1;
            child += child + 1 < heap.length && before(heap[child + 1], heap[child]) ? 1 : 0;
            if (!before(heap[child], node)) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(node, at);
    }

    private void put(int node, int at) {
        heap[at] = node;
        place[node] = at;
    }
}
