package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** For {@link UpperPlaneBound}: each candidate's positive edges to other candidates, by descending share. */
final class Stars {
    /** By slot: the part of the pair term that the slot's owner collects. */
    final long[] shares;

    /** By slot: the share at which the neighbour would just be among the owner's partners, as last measured. */
    final long[] prices;

    /** Four entries for each listed edge: its two ends, and the slot of each. */
    final int[] edges;

    int edgesEnd;

    private final Domain domain;
    private final Model model;

    /** By slot: the same edge's slot at its other end. */
    private final int[] mirror;

    /** Each row's slots, roughly by descending share. */
    private final int[] order;

    /** The listed slots, candidate by candidate, and the places in {@link #order} that they came from. */
    private final int[] slots;

    private final int[] places;
    private final int[] starts;
    private final int[] partners;
    private final long[] terms;
    private final long[] partnerPrices;
    private int listed;

    Stars(Domain domain) {
        this.domain = domain;
        model = domain.model;
        Memory memory = domain.memory;
        int count = 2 * model.edgeCount();
        shares = memory.longs(count);
        prices = memory.longs(count);
        edges = memory.ints(2 * count);
        mirror = model.adjacency().mirrors(memory, domain.meter);
        order = memory.ints(count);
        slots = memory.ints(count);
        places = memory.ints(count);
        starts = memory.ints(model.size() + 1);
        System.arraycopy(domain.heavy.order(domain.meter), 0, order, 0, count);

        int widest = 0;
        for (int node = 0; node < model.size(); node++) {

            for (int slot = model.start(node); slot < model.end(node); slot++) {

                shares[slot] = model.pair(slot) + (model.neighbour(slot) < node ? 1 : 0) >> 1;
            }
            widest = Math.max(widest, model.degree(node));
        }
        partners = memory.ints(widest);
        terms = memory.longs(widest);
        partnerPrices = memory.longs(widest);
        domain.meter.charge(4L * count);
    }

    /** Lists the edges among the present candidates. The last listing's order is kept, since it will nearly hold again. */
    void list() {
        for (int at = 0; at < listed; at++) {
            order[places[at]] = slots[at];
        }
        listed = 0;
        edgesEnd = 0;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            starts[i] = listed;
            for (int place = model.start(node), end = model.end(node); place < end; place++) {
                int slot = order[place];
                int other = model.neighbour(slot);
                if (domain.isCandidate(other) && model.pair(slot) > 0) {
                    places[listed] = place;
                    slots[listed++] = slot;
                    if (node < other) {
                        edges[edgesEnd++] = node;
                        edges[edgesEnd++] = other;
                        edges[edgesEnd++] = slot;
                        edges[edgesEnd++] = mirror[slot];
                    }
                }
            }
            domain.meter.charge(2L * model.degree(node));
        }
        starts[domain.count()] = listed;
    }

    /** The most that the shares of a candidate's partners add. Also sets the prices in its row. */
    long measure(int index) {
        int start = starts[index];
        int length = starts[index + 1] - start;
        sort(start, length);
        int others = domain.picksLeft() - 1;
        long most = 0;
        for (int i = 0; i < Math.min(others, length); i++) {
            most += terms[i];
        }
        long price = length > others ? terms[others - 1] + terms[others] >> 1 : 0;
        if (domain.priced()) {
            for (int i = 0; i < length; i++) {
                partners[i] = model.neighbour(slots[start + i]);
                partnerPrices[i] = 0;
            }
            most = Math.min(
                    most, domain.mostFromPartners(domain.candidate(index), partners, terms, length, partnerPrices));
        }
        for (int i = 0; i < length; i++) {
            prices[slots[start + i]] = domain.priced() ? partnerPrices[i] : price;
        }
        domain.meter.charge(3L * length + 8);
        return most;
    }

    /** Sorts a row by insertion, unless that proves slow, and leaves its shares in {@link #terms}. */
    private void sort(int start, int length) {
        long moves = 0;
        for (int i = 0; i < length; i++) {
            int slot = slots[start + i];
            long share = shares[slot];
            int at = i;
            for (; at > 0 && terms[at - 1] < share; at--) {
                terms[at] = terms[at - 1];
                slots[start + at] = slots[start + at - 1];
            }
            terms[at] = share;
            slots[start + at] = slot;
            moves += i - at;
            if (moves > 30L * length) {
                IntArrays.quickSort(slots, start, start + length, (a, b) -> Long.compare(shares[b], shares[a]));
                for (int j = 0; j < length; j++) {
                    terms[j] = shares[slots[start + j]];
                }
                moves += 60L * length;
                break;
            }
        }
        domain.meter.charge(moves / 3);
    }
}
