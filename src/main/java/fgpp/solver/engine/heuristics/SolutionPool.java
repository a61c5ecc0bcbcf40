package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The best set known of each size up to k, under what the constraints ask of subsets. Where pair terms are positive the best set is often
 * several separate clumps, which no swap finds, so each new clump is tried beside each of these sets.
 */
public final class SolutionPool {
    private final Model root;
    private final Incumbent[] bySize;

    /** Keeps sizes up to that of {@code largest}, which is an incumbent {@link Incumbent#ofSubsets of subsets}. */
    public SolutionPool(Model root, Incumbent largest) {
        this.root = root;
        bySize = new Incumbent[largest.size() + 1];
        Arrays.setAll(
                bySize, size -> size == largest.size() ? largest : Incumbent.ofSubsets(root, size, largest.size()));
    }

    /** The best set of each size that has one. */
    public List<int[]> sets() {
        return Arrays.stream(bySize)
                .map(Incumbent::nodes)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Tries a set of the root's nodes, unless it is too large. */
    public void offer(int[] set, Meter meter) {
        if (set.length < bySize.length) {
            bySize[set.length].offer(root, set, root.value(set), meter);
        }
    }

    public Incumbent ofSize(int size) {
        return bySize[size];
    }

    /** Tries the best set of one size less together with its best neighbour. */
    public void extend(int size, Meter meter) {
        int[] set = bySize[size - 1].nodes();
        if (set == null || set.length == 0) {
            bySize[1].offer(root, new int[] {0}, root.nodeTerm(0), meter);
            return;
        }
        Int2LongOpenHashMap pulls = new Int2LongOpenHashMap();
        for (int node : set) {
            for (int slot = root.start(node); slot < root.end(node); slot++) {
                pulls.addTo(root.neighbour(slot), root.pair(slot));
            }
            meter.charge(10L * root.degree(node));
        }
        Arrays.stream(set).forEach(pulls::remove);
        int[] best = {-1};
        long bestGain = Long.MIN_VALUE;
        for (int node : pulls.keySet().toIntArray()) {
            if (root.nodeTerm(node) + pulls.get(node) > bestGain) {
                best[0] = node;
                bestGain = root.nodeTerm(node) + pulls.get(node);
            }
        }
        if (best[0] >= 0) {
            unite(set, root, best, 1, meter);
        }
    }

    /** Tries a set of the root's nodes as a whole. */
    public void combine(int[] piece, Meter meter) {
        long[] values = new long[piece.length + 1];
        Arrays.fill(values, Incumbent.NONE);
        values[piece.length] = root.value(piece);
        combine(root, piece, values, meter);
    }

    /** Tries every first stretch of a chain of the model's nodes; {@code values} holds the value of each length. */
    void combine(Model model, int[] chain, long[] values, Meter meter) {
        offer(new int[0], meter);
        Int2IntOpenHashMap places = new Int2IntOpenHashMap(chain.length);
        places.defaultReturnValue(chain.length);
        for (int i = 0; i < chain.length; i++) {
            places.put(model.rootNode(chain[i]), i);
        }
        // Descending, so that a set which this chain has just improved is not tried beside it again.
        for (int size = bySize.length - 2; size >= 0; size--) {
            long value = bySize[size].value();
            int usable = Math.min(chain.length, bySize.length - 1 - size);
            int[] set = null;
            for (int length = 1; length <= usable && value > Incumbent.NONE; length++) {
                if (values[length] == Incumbent.NONE || value + values[length] <= bySize[size + length].value()) {
                    continue;
                }
                if (set == null) {
                    set = bySize[size].nodes();
                    for (int i = 0; set != null && i < size; i++) {
                        usable = Math.min(usable, places.get(set[i]));
                    }
                    meter.charge(4L * size);
                }
                if (set != null && length <= usable) {
                    unite(set, model, chain, length, meter);
                }
            }
            meter.charge(usable);
        }
    }

    private void unite(int[] set, Model model, int[] chain, int length, Meter meter) {
        int[] union = Arrays.copyOf(set, set.length + length);
        for (int i = 0; i < length; i++) {
            union[set.length + i] = model.rootNode(chain[i]);
        }
        for (int node : union) {
            meter.charge(2L * root.degree(node) + 8);
        }
        offer(union, meter);
    }
}
