package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * For {@link UpperPlaneBound}: each candidate's positive edges to other candidates, by descending share. A search node begins
 * with its parent's shares, which suit it far better than those that its sibling's subtree has left.
 */
final class Stars {
    /** Deeper listings replace their parents'. */
    private static final int MOST_LISTINGS = 16;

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

    /** The first lists the whole model, and keeps no shares. Those up to {@link #top} lie on the path to the present node. */
    private final List<Listing> listings = new ArrayList<>();

    private final int[] partners;
    private final long[] terms;
    private final long[] partnerPrices;
    private int top;

    /** A row of slots for each candidate of one search node. It has both slots of an edge or neither, and their shares sum to its term. */
    private static final class Listing {
        final int[] nodes;
        final int[] starts;
        int[] slots = {};
        long[] shares = {};
        Memory held;
        int count;
        int depth;
        int chosenCount;

        Listing(int size, Memory memory) {
            nodes = Ranking.all(size, memory);
            starts = memory.ints(size + 1);
            held = memory.part();
            count = size;
        }
    }

    Stars(Domain domain) {
        this.domain = domain;
        model = domain.model;
        Memory memory = domain.memory;
        int count = 2 * model.edgeCount();
        shares = memory.longs(count);
        prices = memory.longs(count);
        edges = memory.ints(2 * count);
        mirror = model.adjacency().mirrors(memory, domain.meter);
        Listing whole = new Listing(model.size(), memory);
        whole.slots = domain.heavy.order(domain.meter);
        Arrays.setAll(whole.starts, model::start);
        listings.add(whole);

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

    /** Lists the edges among the present candidates. Tells whether it found a search node above to take the shares from. */
    boolean list() {
        while (top > 0 && !liesAbove(listings.get(top))) {
            top--;
        }
        boolean inherits = top > 0;
        Listing parent = listings.get(top);
        // The branch that takes no node is a parent's last.
        if (!inherits || (parent.chosenCount < domain.chosenCount() && top < MOST_LISTINGS)) {
            descend(parent.starts[parent.count]);
        }
        Listing own = listings.get(top);
        int rows = 0;
        int listed = 0;
        edgesEnd = 0;
        for (int row = 0; row < parent.count; row++) {
            int node = parent.nodes[row];
            if (!domain.isCandidate(node)) {
                continue;
            }
            int start = parent.starts[row];
            int end = parent.starts[row + 1];
            own.nodes[rows] = node;
            own.starts[rows++] = listed;
            for (int at = start; at < end; at++) {
                int slot = parent.slots[at];
                int other = model.neighbour(slot);
                if (domain.isCandidate(other) && model.pair(slot) > 0) {
                    shares[slot] = inherits ? parent.shares[at] : shares[slot];
                    own.shares[listed] = shares[slot];
                    own.slots[listed++] = slot;
                    if (node < other) {
                        edges[edgesEnd++] = node;
                        edges[edgesEnd++] = other;
                        edges[edgesEnd++] = slot;
                        edges[edgesEnd++] = mirror[slot];
                    }
                }
            }
            domain.meter.charge(2L * (end - start));
        }
        own.starts[rows] = listed;
        own.count = rows;
        own.depth = domain.depth();
        return inherits;
    }

    /** A stolen branch may be deeper than a listing without lying below it, so the candidates are counted too. */
    private boolean liesAbove(Listing listing) {
        int held = 0;
        for (int row = 0; row < listing.count && listing.depth < domain.depth(); row++) {
            held += domain.candidacy(listing.nodes[row]);
        }
        return held == domain.count();
    }

    private void descend(int slots) {
        if (++top == listings.size()) {
            listings.add(new Listing(model.size(), domain.memory));
        }
        Listing next = listings.get(top);
        if (next.slots.length < slots) {
            next.held.close();
            next.held = domain.memory.part();
            next.slots = next.held.ints(slots);
            next.shares = next.held.longs(slots);
        }
    }

    /** Notes that the search branches here, after any nodes that the bound has taken. */
    void branch() {
        listings.get(top).chosenCount = domain.chosenCount();
    }

    /** Sets each candidate's load to its gain plus the most that the shares of its partners add. Also sets the prices. */
    void measure(long[] loads) {
        Listing own = listings.get(top);
        boolean priced = domain.priced();
        int others = domain.picksLeft() - 1;
        for (int row = 0; row < own.count; row++) {
            int node = own.nodes[row];
            int start = own.starts[row];
            int length = own.starts[row + 1] - start;
            sort(own.slots, start, length);
            System.arraycopy(terms, 0, own.shares, start, length);
            long most = 0;
            for (int i = 0; i < Math.min(others, length); i++) {
                most += terms[i];
            }
            Arrays.fill(
                    partnerPrices, 0, length, priced || length <= others ? 0 : terms[others - 1] + terms[others] >> 1);
            if (priced) {
                for (int i = 0; i < length; i++) {
                    partners[i] = model.neighbour(own.slots[start + i]);
                }
                most = Math.min(most, domain.mostFromPartners(node, partners, terms, length, partnerPrices));
            }
            for (int i = 0; i < length; i++) {
                prices[own.slots[start + i]] = partnerPrices[i];
            }
            loads[node] = domain.gain(node) + most;
            domain.meter.charge(3L * length + 8);
        }
    }

    /** Sorts a row by insertion, unless that proves slow, and leaves its shares in {@link #terms}. */
    private void sort(int[] slots, int start, int length) {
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
