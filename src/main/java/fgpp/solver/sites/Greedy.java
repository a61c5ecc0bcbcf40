package fgpp.solver.sites;

import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Builds a set by adding the site that gains most, again and again. A site's gain only falls as the set grows, so it is
 * counted afresh only when it comes to the top (Minoux's lazy greedy). Of equal gains the first site wins.
 */
final class Greedy {
    private final SiteModel model;
    private final Meter meter;
    private final double[] nearest;
    private final double[] gains;
    private final int[] countedAt;
    private final boolean[] member;
    private final Trackers trackers;
    private final IntArrayList set = new IntArrayList();

    private Greedy(SiteModel model, int k, Memory memory, Meter meter) {
        this.model = model;
        this.meter = meter;
        nearest = memory.doubles(model.table.targetCount());
        Arrays.setAll(nearest, model::farthest);
        gains = memory.doubles(model.size());
        countedAt = memory.ints(model.size());
        member = memory.booleans(model.size());
        trackers = new Trackers(model.constraints(), k, memory, meter);
    }

    /**
     * A set of k sites with the forced ones, and with those of {@code start} that fit. It follows the constraints as far
     * as it can, and may end up breaking them. Once it is {@code hurried}, it goes by the gains that it last counted.
     */
    static int[] build(SiteModel model, int k, int[] start, BooleanSupplier hurried, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            Greedy greedy = new Greedy(model, k, scratch, meter);
            Arrays.stream(model.forced).forEach(greedy::add);
            for (int site : start) {
                if (greedy.set.size() < k && !greedy.member[site] && greedy.trackers.admits(site)) {
                    greedy.add(site);
                }
            }
            if (greedy.set.size() < k) {
                greedy.fill(k, hurried, scratch);
            }
            return greedy.set.toIntArray();
        }
    }

    private void fill(int k, BooleanSupplier hurried, Memory scratch) {
        for (int site = 0; site < gains.length; site++) {
            count(site);
        }
        IntHeapPriorityQueue heap = new IntHeapPriorityQueue(
                Ranking.all(gains.length, scratch),
                (a, b) -> gains[a] == gains[b] ? Integer.compare(a, b) : Double.compare(gains[b], gains[a]));
        // By site: whether it is out of the heap until the constraints invite it.
        boolean[] waiting = scratch.booleans(gains.length);
        while (set.size() < k && !heap.isEmpty()) {
            int site = heap.firstInt();
            meter.charge(20);
            if (member[site] || !trackers.admits(site) || !trackers.invites(site)) {
                waiting[heap.dequeueInt()] = !member[site];
            } else if (countedAt[site] < set.size() && !hurried.getAsBoolean()) {
                count(site);
                heap.changed();
            } else {
                add(heap.dequeueInt());
                trackers.forEachAffected(site, other -> {
                    if (waiting[other]) {
                        waiting[other] = false;
                        heap.enqueue(other);
                    }
                });
            }
        }
        for (int site = 0; set.size() < k; site++) {
            if (!member[site]) {
                add(site);
            }
        }
    }

    private void count(int site) {
        int[] column = model.table.targets(site);
        double[] distances = model.table.columnDistances(site);
        double gain = model.nodeTerms[site];
        for (int i = 0; i < column.length; i++) {
            double saved = nearest[column[i]] - distances[i];
            gain += saved > 0 ? saved * model.weights[column[i]] : 0;
        }
        gains[site] = gain;
        countedAt[site] = set.size();
        meter.charge(column.length + 2L);
    }

    private void add(int site) {
        set.add(site);
        member[site] = true;
        trackers.add(site);
        model.table.serve(site, nearest);
        meter.charge(model.table.targets(site).length);
    }
}
