package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Arrays;

/**
 * Wong's dual ascent (1984): a lower limit on what any tree of {@link ArborescenceBound} loses by its arcs and by the
 * prizes that it forgoes. The root is the anchors together, or else the first chosen node. Every other chosen node must
 * be in the tree, so it has an infinite prize. An arc costs its edge plus the toll of its head.
 *
 * <p>A <em>moat</em> is a set of nodes that holds a prize and not the root. A tree either forgoes that prize or enters
 * the moat by some arc. So an amount, the moat's <em>width</em>, can be taken off the prize and off every arc into the
 * moat, as long as none of them turns negative. Every tree then loses at least the sum of all widths, plus what is left
 * on its arcs and on the prizes that it forgoes. An arc with nothing left is <em>used up</em>.
 *
 * <p>Small moats go first, since they use up the fewest arcs.
 */
final class DualAscent {
    private static final long FAR = Long.MAX_VALUE;

    /** The slots that one moat may scan in the first round, and the factor from round to round. */
    private static final int FIRST_BUDGET = 1;

    private static final int GROWTH = 3;

    private final PairDecisions decisions;
    private final Model model;
    private final Meter meter;
    private final long[] loads;
    private final long[] prepaid;
    private final Connectivity constraint;

    /** By slot: what has come off the arc from the neighbour to the slot's owner. */
    private final long[] used;

    /** By node: the same for the arc from the root. */
    private final long[] usedFromRoot;

    private final long[] prizes;
    private final long[] distance;
    private final long[] detours;
    private final int[] mirrors;
    private final boolean[] chosen;
    private final boolean[] besideRoot;
    private final boolean[] marked;

    /** For a node with a prize: another such node in its moat, for whose smaller moat it waits, or else itself. */
    private final int[] leader;

    /** Whether a path of used-up arcs is known to lead from the root to a node. */
    private final boolean[] joined;

    private final LongHeapIndirectPriorityQueue queue;
    private final IntArrayList rootNeighbours = new IntArrayList();
    private final IntArrayList markedNodes = new IntArrayList();
    private final IntArrayList active = new IntArrayList();
    private final IntArrayList reached = new IntArrayList();
    private final IntArrayList moat = new IntArrayList();
    private final IntArrayList terminals = new IntArrayList();
    private final PathTree tree;
    private long multiplier;

    /** {@code prepaid} is the part of any edge into a candidate that its load holds already. */
    DualAscent(Connectivity constraint, PairDecisions decisions, long[] prepaid, Memory memory, Meter meter) {
        this.prepaid = prepaid;
        this.constraint = constraint;
        this.decisions = decisions;
        this.meter = meter;
        model = decisions.model();
        loads = decisions.loads();
        int n = model.size();
        used = memory.longs(2 * model.edgeCount());
        usedFromRoot = memory.longs(n);
        prizes = memory.longs(n);
        distance = memory.longs(n);
        Arrays.fill(distance, FAR);
        detours = memory.longs(n);
        mirrors = model.adjacency().mirrors(memory, meter);
        chosen = memory.booleans(n);
        besideRoot = memory.booleans(n);
        marked = memory.booleans(n);
        leader = memory.ints(n);
        joined = memory.booleans(n);
        tree = new PathTree(n, memory);
        memory.reserve(32L * n);
        queue = new LongHeapIndirectPriorityQueue(distance, n);
    }

    /** Grows all moats, and returns the slack less their widths. It stops as soon as that is negative. */
    long ascend(long newMultiplier, long slack) {
        reset(newMultiplier);
        long left = slack;
        for (long budget = FIRST_BUDGET;
                left >= 0 && !active.isEmpty();
                budget = Math.min(budget * GROWTH, used.length) + 16) {
            int kept = 0;
            for (int i = 0; i < active.size() && left >= 0; i++) {
                int node = active.getInt(i);
                if (growing(node) && !waiting(node)) {
                    left -= grow(node, left + 1, budget);
                }
                if (growing(node)) {
                    active.set(kept++, node);
                }
            }
            meter.charge(2L * active.size());
            active.size(kept);
        }
        return left;
    }

    private boolean growing(int node) {
        return prizes[node] > 0 && !joined[node];
    }

    private boolean waiting(int node) {
        return leader[node] != node && growing(leader[node]);
    }

    private void reset(long newMultiplier) {
        multiplier = newMultiplier;
        markedNodes.forEach((int node) -> {
            Arrays.fill(used, model.start(node), model.end(node), 0);
            usedFromRoot[node] = 0;
            marked[node] = false;
        });
        markedNodes.clear();
        terminals.forEach((int node) -> chosen[node] = false);
        terminals.clear();
        rootNeighbours.forEach((int node) -> besideRoot[node] = false);
        rootNeighbours.clear();
        active.clear();
        Adjacency links = constraint.links;
        int firstRoot = constraint.root(decisions);
        for (int root = firstRoot; root < firstRoot + Math.max(1, constraint.anchorCount()); root++) {
            for (int slot = links.start(root); slot < links.end(root); slot++) {
                int node = links.neighbour(slot);
                if (node < constraint.size && !besideRoot[node]) {
                    besideRoot[node] = true;
                    rootNeighbours.add(node);
                }
            }
        }
        for (int i = 0; i < decisions.chosenCount(); i++) {
            int node = decisions.chosen(i);
            if (node == firstRoot || constraint.isBlank(node)) {
                continue;
            }
            chosen[node] = true;
            terminals.add(node);
            prizes[node] = FAR;
            leader[node] = node;
            joined[node] = false;
            active.add(node);
        }
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            prizes[node] = Math.max(0, loads[node] - multiplier);
            leader[node] = node;
            // A blank needs no path, so no tree has to forgo its prize.
            joined[node] = constraint.isBlank(node);
            if (growing(node)) {
                active.add(node);
            }
        }
        meter.charge(3L * decisions.count() + 2L * rootNeighbours.size() + 20);
    }

    /** What every arc into a node costs on top of its edge. */
    private long toll(int node) {
        return chosen[node] ? 0 : Math.max(0, multiplier - loads[node]);
    }

    /** What is left on the arc into a slot's owner. An edge at a chosen node is in the gains, and so costs nothing here. */
    private long arc(int head, int slot, int tail) {
        long edge = chosen[head] || chosen[tail] ? 0 : Math.max(0, -model.pair(slot)) - prepaid[head];
        return toll(head) + edge - used[slot];
    }

    /**
     * Grows nested moats around the prize at {@code centre}, within a budget of slots, and returns the sum of their
     * widths. The innermost holds the nodes that reach the centre by used-up arcs. The moat at distance d holds all
     * nodes from which a path with at most d left on it leads there.
     */
    private long grow(int centre, long mostWidth, long budget) {
        moat.clear();
        long slots = flood(centre, budget);
        long width = 0;
        if (slots >= 0) {
            long purse = 0;
            int inner = moat.size();
            for (int i = 0; i < inner; i++) {
                purse += Math.min(prizes[moat.getInt(i)], mostWidth - purse);
            }
            width = widen(centre, purse, budget + slots);
            // Every prize in the innermost moat is in all of them, so any may pay for the width.
            // The centre pays last, so that its moat keeps growing for as long as any prize is left.
            long owed = width;
            for (int i = inner - 1; i >= 0; i--) {
                long paid = Math.min(owed, prizes[moat.getInt(i)]);
                prizes[moat.getInt(i)] -= paid;
                owed -= paid;
            }
            for (int i = 0; i < moat.size() && width > 0; i++) {
                charge(moat.getInt(i), width);
            }
        }
        meter.charge(4L * reached.size());
        forget();
        return width;
    }

    /**
     * Lists the nodes that reach the centre by used-up arcs, and returns their number of slots. It gives up with -1 if that passes
     * the budget, or meets the root or another growing prize, whose smaller moat should go first.
     */
    private long flood(int centre, long budget) {
        leader[centre] = centre;
        enter(centre);
        long slots = 0;
        for (int i = 0; i < moat.size(); i++) {
            int node = moat.getInt(i);
            if (joined[node] || (besideRoot[node] && toll(node) == usedFromRoot[node])) {
                joined[centre] = true;
                return -1;
            } else if (node != centre && growing(node) && !waiting(node)) {
                leader[centre] = node;
                return -1;
            } else if (slots >= budget) {
                return -1;
            }
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                if (distance[other] == FAR && present(other) && arc(node, slot, other) == 0) {
                    enter(other);
                }
            }
            slots += model.degree(node);
            meter.charge(2L * model.degree(node) + 4);
        }
        return slots;
    }

    private void enter(int node) {
        distance[node] = 0;
        reached.add(node);
        moat.add(node);
    }

    private boolean present(int node) {
        return decisions.isCandidate(node) || chosen[node];
    }

    /**
     * Runs Dijkstra's algorithm against the arcs from the flooded nodes. It stops at the root, at the distance
     * {@code mostWidth} or at the end of the budget, and returns the distance reached.
     */
    private long widen(int centre, long mostWidth, long budget) {
        long width = mostWidth;
        long slots = 0;
        for (int i = 0; i < moat.size() || (!queue.isEmpty() && distance[queue.first()] < width); i++) {
            if (i == moat.size() && slots >= budget) {
                joined[centre] = false;
                return distance[queue.first()];
            } else if (i == moat.size()) {
                moat.add(queue.dequeue());
            }
            int node = moat.getInt(i);
            long fromRoot =
                    joined[node] && node != centre ? 0 : besideRoot[node] ? toll(node) - usedFromRoot[node] : FAR;
            if (fromRoot <= width - distance[node]) {
                width = distance[node] + fromRoot;
                joined[centre] = true;
            }
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                if (distance[other] > distance[node] && present(other)) {
                    long through = distance[node] + arc(node, slot, other);
                    if (through < width) {
                        reach(other, through);
                    }
                }
            }
            slots += model.degree(node);
            meter.charge(4L * model.degree(node) + 10);
        }
        return width;
    }

    /**
     * Takes the widths off the arcs into a node. An arc enters just the moats that hold its head and not its tail, so
     * it pays its tail's distance less its head's, with both capped at the whole width.
     */
    private void charge(int node, long width) {
        long inner = Math.min(width, distance[node]);
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            used[slot] += Math.max(0, Math.min(width, distance[model.neighbour(slot)]) - inner);
        }
        usedFromRoot[node] += width - inner;
        if (!marked[node]) {
            marked[node] = true;
            markedNodes.add(node);
        }
    }

    private void reach(int node, long length) {
        if (distance[node] == FAR) {
            distance[node] = length;
            reached.add(node);
            queue.enqueue(node);
        } else if (length < distance[node]) {
            distance[node] = length;
            queue.changed(node);
        }
    }

    private void forget() {
        while (!queue.isEmpty()) {
            queue.dequeue();
        }
        reached.forEach((int node) -> distance[node] = FAR);
        reached.clear();
    }

    /** After {@link #fix}: the prizes on the cheapest paths through a candidate, each less its detour. */
    double prizesBeyond(int node) {
        return tree.below(node);
    }

    /** After {@link #fix}: what is left on the cheapest path from the root to a candidate. */
    long detour(int node) {
        return detours[node];
    }

    /**
     * After {@link #ascend}: fixes candidates by what is left on the arcs and prizes, which a tree loses on top of the
     * widths. A tree that has a candidate has a path to it from the root, so the candidate is dropped if more than the
     * slack is left on every such path. A tree that lacks it forgoes its prize, so it is taken if more than the slack
     * is left of that.
     *
     * @return false if that leaves no set
     */
    boolean fix(long slack) {
        tree.clear();

        for (int i = 0; i < rootNeighbours.size(); i++) {
            int node = rootNeighbours.getInt(i);
            if (present(node) && toll(node) - usedFromRoot[node] <= slack) {
                reach(node, toll(node) - usedFromRoot[node]);
                tree.hang(node, PathTree.ROOT, 0);
            }
        }
        while (!queue.isEmpty()) {
            int node = queue.dequeue();
            tree.add(node, chosen[node] ? 0 : Math.max(0, loads[node] - multiplier - distance[node]));
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                if (distance[other] > distance[node] && present(other)) {
                    long through = distance[node] + arc(other, mirrors[slot], node);
                    if (through <= slack && through < distance[other]) {
                        reach(other, through);
                        tree.hang(other, node, chosen[node] || chosen[other] ? 0 : model.pair(slot));
                    }
                }
            }
            meter.charge(3L * model.degree(node) + 15);
        }
        tree.sumPrizes();
        if (constraint.hasBlanks()) {
            tree.offerBestSubtree(constraint, decisions, chosen);
        }
        boolean open = true;
        for (int i = decisions.count() - 1; i >= 0 && open; i--) {
            int node = decisions.candidate(i);
            if (constraint.isBlank(node)) {
                continue;
            }
            detours[node] = Math.min(slack, distance[node]);
            if (distance[node] == FAR) {
                open = prizes[node] <= slack;
                decisions.drop(node);
            } else if (prizes[node] > slack) {
                open = decisions.picksLeft() > 0;
                if (open) {
                    decisions.take(node);
                }
            }
        }
        forget();
        return open && decisions.count() >= decisions.picksLeft();
    }
}
