package fgpp.solver.proof;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;

/** The greatest few of some numbers. */
final class Greatest {
    private final DoubleHeapPriorityQueue heap;
    private int count;

    Greatest(int capacity) {
        heap = new DoubleHeapPriorityQueue(capacity);
    }

    /** Starts afresh, to keep {@code newCount} numbers. */
    void reset(int newCount) {
        heap.clear();
        count = newCount;
    }

    void offer(double number) {
        if (heap.size() < count) {
            heap.enqueue(number);
        } else if (count > 0 && number > heap.firstDouble()) {
            heap.dequeueDouble();
            heap.enqueue(number);
        }
    }

    int size() {
        return heap.size();
    }

    double removeLeast() {
        return heap.dequeueDouble();
    }
}
