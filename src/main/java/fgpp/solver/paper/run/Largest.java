package fgpp.solver.paper.run;

/** Keeps the nodes with the largest values among those offered, in a heap with the smallest on top. Reusable. */
public final class Largest {
    private final int[] nodes;
    private final long[] values;
    private int wanted;
    private int size;
    private long sum;

    /** {@code room} is the length of {@link #nodes}, and the most that can be wanted. */
    public Largest(int room, PaperMeter meter) {
        nodes = meter.ints(room);
        values = meter.longs(room);
    }

    public void reset(int wanted) {
        this.wanted = wanted;
        size = 0;
        sum = 0;
    }

    public boolean full() {
        return size == wanted;
    }

    /** Whether a node of this value would be kept. Of equal values the earlier stays. */
    public boolean admits(long value) {
        return size < wanted || (size > 0 && value > values[0]);
    }

    public void offer(int node, long value) {
        if (admits(value)) {
            sum += full() ? value - values[0] : value;
            int place = full() ? sink(value) : rise(size++, value);
            nodes[place] = node;
            values[place] = value;
        }
    }

    public long sum() {
        return sum;
    }

    /** The backing array, which starts with the kept nodes in no order. */
    public int[] nodes() {
        return nodes;
    }

    private int rise(int from, long value) {
        int place = from;
        while (place > 0 && values[(place - 1) / 2] > value) {
            place = move((place - 1) / 2, place);
        }
        return place;
    }

    private int sink(long value) {
        int place = 0;
        while (place < size / 2) {
            int child = 2 * place + 1;
            if (child + 1 < size && values[child + 1] < values[child]) {
                child++;
            }
            if (values[child] >= value) {
                break;
            }
            place = move(child, place);
        }
        return place;
    }

    /** Returns the place that is now free. */
    private int move(int from, int to) {
        nodes[to] = nodes[from];
        values[to] = values[from];
        return from;
    }
}
