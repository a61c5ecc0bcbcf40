package fgpp.solver.engine.search;

import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Relay;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Worker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search that can pause at any node and be shared among threads. A thread borrows an
 * <em>explorer</em>, which works at the deep end of its own open branches; one that runs out takes the shallowest branch
 * of another. A second explorer starts only when two threads are in the tree at once.
 *
 * <p>Invariant: every set still worth finding lies below an open branch. A branch stays open while it is examined, and
 * changes hands only under the tree's lock, so {@link #bound} is true at any moment.
 */
public final class Tree implements Worker {
    private final BiFunction<Memory, Meter, NodeProcessor> processors;
    private final Statistics statistics;
    private final Memory memory;
    private final List<Explorer> explorers = new ArrayList<>();
    private boolean closed;

    /** A tree for up to {@code threads} at once, whose root has the given bound. */
    public Tree(
            int threads,
            long bound,
            BiFunction<Memory, Meter, NodeProcessor> processors,
            Statistics statistics,
            Memory memory) {
        this.processors = processors;
        this.statistics = statistics;
        this.memory = memory;
        for (int thread = 0; thread < threads; thread++) {
            explorers.add(new Explorer());
        }
        explorers.get(0).open.add(new Branch(null, NodeProcessor.CLOSED, false, bound));
    }

    @Override
    public boolean advance(Meter meter, long work) {
        int explorer = borrow();
        if (explorer < 0) {
            return false;
        }
        // If this throws, the explorer stays borrowed for good, as its state may be half changed.
        try {
            boolean worked = advance(explorer, meter, work);
            giveBack(explorer);
            return worked;
        } catch (Memory.Refused refused) {
            explorers.get(explorer).retire();
            return true;
        }
    }

    /** Whether every explorer has been refused memory, so that the tree gets no further. Its bound stays true. */
    public boolean starved() {
        for (Explorer explorer : explorers) {
            if (!explorer.retired) {
                return false;
            }
        }
        return true;
    }

    /** Lets go of the explorers' state. The open branches stay, so the bound stays true. */
    @Override
    public synchronized void close() {
        closed = true;
        explorers.stream().filter(explorer -> !explorer.borrowed).forEach(Explorer::retire);
    }

    /** The first free explorer that has branches, or else the first free one, or -1. */
    private synchronized int borrow() {
        int choice = -1;
        for (int i = explorers.size() - 1; i >= 0; i--) {
            Explorer explorer = explorers.get(i);
            if (!explorer.borrowed
                    && !explorer.retired
                    && (choice < 0
                            || explorer.hasBranches()
                            || !explorers.get(choice).hasBranches())) {
                choice = i;
            }
        }
        if (choice >= 0) {
            explorers.get(choice).borrowed = true;
        }
        return choice;
    }

    private synchronized void giveBack(int explorer) {
        explorers.get(explorer).borrowed = false;
        if (closed) {
            explorers.get(explorer).retire();
        }
    }

    boolean advance(int number, Meter payer, long work) {
        Explorer explorer = explorers.get(number);
        explorer.relay.passTo(payer);
        long start = explorer.meter.work();
        while (explorer.meter.work() - start < work) {
            Branch branch = explorer.next();
            branch = branch == null ? steal(explorer) : branch;
            if (branch == null) {
                break;
            }
            explorer.explore(branch);
        }
        explorer.meter.poll();
        return explorer.meter.work() > start;
    }

    private synchronized @Nullable Branch steal(Explorer thief) {
        for (Explorer victim : explorers) {
            synchronized (victim) {
                Branch branch = victim.open.pollFirst();
                if (branch != null) {
                    thief.current = branch;
                    statistics.count("branch stolen");
                    return branch;
                }
            }
        }
        return null;
    }

    /** No set that is still worth finding is worth more. */
    public synchronized long bound() {
        long bound = Incumbent.NONE;
        for (Explorer explorer : explorers) {
            synchronized (explorer) {
                // Bounds only fall with depth, and an explorer's open branches hang off one path.
                Branch branch = explorer.open.isEmpty() ? explorer.current : explorer.open.peekFirst();
                bound = branch == null ? bound : Math.max(bound, branch.bound);
            }
        }
        return bound;
    }

    /** A part of the search, with the state to examine it. */
    private final class Explorer {
        final Relay relay = new Relay();
        final Meter meter = relay.meter;
        boolean borrowed;
        volatile boolean retired;
        final ArrayDeque<Branch> open = new ArrayDeque<>();

        @Nullable
        Branch current;

        /** The decisions that the processor holds, by depth from 1. */
        private final List<Branch> path = new ArrayList<>();

        private final ArrayDeque<Branch> missing = new ArrayDeque<>();
        private @Nullable Memory own;
        private @Nullable NodeProcessor processor;

        /** Gives up its state, and leaves the branch that it was examining for the others to take. */
        synchronized void retire() {
            if (current != null) {
                open.addLast(current);
                current = null;
            }
            retired = true;
            processor = null;
            if (own != null) {
                own.close();
            }
        }

        synchronized boolean hasBranches() {
            return current != null || !open.isEmpty();
        }

        synchronized @Nullable Branch next() {
            if (current == null) {
                current = open.pollLast();
            }
            return current;
        }

        void explore(Branch branch) {
            if (processor == null) {
                own = memory.part();
                processor = processors.apply(own, meter);
            }
            moveTo(processor, branch);
            int node = processor.branchNode();
            statistics.countNode();
            meter.charge(30);
            synchronized (this) {
                current = null;
                if (node != NodeProcessor.CLOSED) {
                    long bound = Math.min(branch.bound, processor.bound());
                    open.addLast(new Branch(branch, node, false, bound));
                    current = new Branch(branch, node, true, bound);
                }
            }
        }

        /** Undoes decisions back to the last one that the target shares, then makes the target's own. */
        private void moveTo(NodeProcessor state, Branch target) {
            Branch shared = target;
            while (shared.parent != null && (shared.depth > path.size() || path.get(shared.depth - 1) != shared)) {
                missing.push(shared);
                shared = shared.parent;
            }
            while (path.size() > shared.depth) {
                path.remove(path.size() - 1);
                state.undo();
            }
            while (!missing.isEmpty()) {
                Branch branch = missing.pop();
                path.add(branch);
                state.decide(branch.node, branch.taken);
            }
        }
    }
}
