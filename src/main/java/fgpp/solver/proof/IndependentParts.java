package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Question;
import fgpp.problem.question.Quota;
import fgpp.problem.question.SizeRange;
import fgpp.problem.question.Status;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the independent parts of a graph one by one. Two nodes are in one part if edges and quotas join them. If no
 * size binds, and no condition ties all members together, then the best total is the sum of the parts' best totals. The
 * margins of their proofs add up to that of the whole.
 */
final class IndependentParts {
    /** Small parts are solved together until they have this many nodes and edge ends, which saves setting each up. */
    private static final int LEAST_EXTENT = 32;

    /** A part gets at least this share of the time left. */
    private static final double LEAST_SHARE = 1.0 / 16;

    private final PairSearches call;
    private final Graph graph;
    private final Constraints constraints;
    private final Members included;
    private final Members excluded;

    /** For union and find, and then each node's place in its batch. */
    private final int[] links;

    private final IntArrayList chosen = new IntArrayList();
    private BigDecimal bound = BigDecimal.ZERO;
    private boolean bounded = true;
    private boolean proved = true;
    private Ending ending = Ending.SETTLED;

    /** Some whole parts. */
    private static final class Batch {
        final IntArrayList nodes = new IntArrayList();
        final List<Quota> quotas = new ArrayList<>();
        long extent;
    }

    private IndependentParts(PairSearches call, Constraints constraints, Reservation memory) {
        this.call = call;
        this.constraints = constraints;
        graph = call.graph();
        memory.add(2 * Members.bytes(graph) + 24L * graph.nodeCount());
        included = new Members(graph, constraints.include());
        excluded = new Members(graph, constraints.exclude());
        links = memory.ints(graph.nodeCount());
    }

    /** Null if the graph does not fall apart, a size binds, or a part has no set. */
    static @Nullable Verdict solve(
            PairSearches call, Constraints constraints, Aim aim, Checker checker, Deadline deadline) {
        if (constraints.connected() || constraints.joinsPairs() || aim.p() != null) {
            return null;
        }
        SizeRange possible = new SizeRange(0, Integer.MAX_VALUE).narrowed(call.graph(), constraints, call.host());
        SizeRange sizes = checker.sizes();
        if (sizes.max() < possible.max() / 2 || sizes.min() > possible.min() + 1) {
            return null;
        }
        try (Reservation memory = new Reservation(call.host())) {
            IndependentParts parts = new IndependentParts(call, constraints, memory);
            List<Batch> batches = parts.batches();
            if (batches.size() < 2) {
                return null;
            }
            // The largest size may yet bind, and a search of the whole graph will then need time too.
            Deadline own = sizes.max() < possible.max() ? deadline.share(0.5) : deadline;
            long left = batches.stream().mapToLong(batch -> batch.extent).sum();
            for (Batch batch : batches) {
                if (own.expired()) {
                    parts.skip(batch);
                } else if (!parts.solve(batch, own.share(Math.max(LEAST_SHARE, (double) batch.extent / left)))) {
                    return null;
                }
                left -= batch.extent;
            }
            return parts.verdict(checker);
        }
    }

    private int root(int node) {
        int at = node;
        while (links[at] != at) {
            links[at] = links[links[at]];
            at = links[at];
        }
        return at;
    }

    /** Smallest first. The nodes with no edge and no quota all go into one batch, since that needs no branching. */
    private List<Batch> batches() {
        Arrays.setAll(links, node -> node);
        boolean cutsCount = call.scoring().profits().cut() != 0;
        for (int node = 0; node < links.length; node++) {
            Host.poll(call.host(), node);
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (cutsCount || !(excluded.has(node) || excluded.has(graph.neighbour(slot)))) {
                    links[root(node)] = root(graph.neighbour(slot));
                }
            }
        }
        int[] extents = new int[links.length];
        for (Quota quota : constraints.quotas()) {
            Arrays.stream(quota.nodes()).forEach(node -> links[root(node)] = root(quota.nodes()[0]));
        }
        constraints.quotas().stream()
                .filter(quota -> quota.nodes().length > 0)
                .forEach(quota -> extents[root(quota.nodes()[0])]++);
        for (int node = 0; node < links.length; node++) {
            extents[root(node)] += 1 + graph.degree(node);
        }
        Batch[] byRoot = new Batch[links.length];
        List<Batch> batches = new ArrayList<>(List.of(new Batch(), new Batch()));
        for (int node = 0; node < links.length; node++) {
            int root = root(node);
            if (byRoot[root] == null) {
                boolean alone = extents[root] == 1
                        || (!cutsCount && excluded.has(root) && extents[root] == 1 + graph.degree(root));
                if (!alone && batches.get(batches.size() - 1).extent + extents[root] > LEAST_EXTENT) {
                    batches.add(new Batch());
                }
                byRoot[root] = batches.get(alone ? 0 : batches.size() - 1);
                byRoot[root].extent += extents[root];
            }
            byRoot[root].nodes.add(node);
        }
        constraints.quotas().stream()
                .filter(quota -> quota.nodes().length > 0)
                .forEach(quota -> byRoot[root(quota.nodes()[0])].quotas.add(quota));
        batches.removeIf(batch -> batch.nodes.isEmpty());
        batches.sort(Comparator.comparingLong(batch -> batch.extent));
        return batches;
    }

    /** Adds a batch's best set and its bound, and tells whether it has a set. */
    private boolean solve(Batch batch, Deadline deadline) {
        int[] nodes = batch.nodes.toIntArray();
        for (int place = 0; place < nodes.length; place++) {
            links[nodes[place]] = place;
        }
        List<Quota> quotas = batch.quotas.stream()
                .map(quota -> new Quota(
                        Arrays.stream(quota.nodes()).map(node -> links[node]).toArray(),
                        quota.amounts(),
                        quota.min(),
                        quota.max()))
                .toList();
        Constraints own = constraints
                .with(places(nodes, included), places(nodes, excluded))
                .withQuotas(quotas);
        try (Reservation memory = new Reservation(call.host())) {
            SparseGraph part = ((SparseGraph) graph).induce(nodes, links, memory);
            SizeRange sizes = new SizeRange(0, nodes.length).narrowed(part, own, call.host());
            if (sizes.isEmpty()) {
                return false;
            }
            Checker checker = new Checker(
                    part,
                    new Question(call.scoring().objective(), List.of(), null, own),
                    0,
                    0,
                    List.of(),
                    0,
                    call.host());
            Verdict verdict = call.withBlanks(part, sizes, own, Aim.BEST, checker, deadline);
            ChosenSet set = verdict.chosen();
            Double limit = verdict.bound();
            if (set == null || limit == null) {
                return false;
            }
            Arrays.stream(set.nodes()).forEach(place -> chosen.add(nodes[place]));
            bound = bound.add(new BigDecimal(limit));
            proved &= verdict.status() == Status.OPTIMAL;
            ending = verdict.ending() == Ending.SETTLED ? ending : verdict.ending();
            return true;
        }
    }

    /** With no time left, a batch adds its included nodes, and leaves the whole without a bound. */
    private void skip(Batch batch) {
        batch.nodes.intStream().filter(included::has).forEach(chosen::add);
        bounded = false;
        proved = false;
        ending = Ending.TIME;
    }

    private static int[] places(int[] nodes, Members wanted) {
        return IntStream.range(0, nodes.length)
                .filter(place -> wanted.has(nodes[place]))
                .toArray();
    }

    private @Nullable Verdict verdict(Checker checker) {
        int[] nodes = chosen.toIntArray();
        if (!checker.allows(nodes)) {
            return null;
        }
        ChosenSet set = call.recount(nodes);
        double limit = proved
                ? set.objective()
                : bounded ? bound.doubleValue() : call.scoring().objective().sign() * Double.POSITIVE_INFINITY;
        return new Verdict(proved ? Status.OPTIMAL : Status.FEASIBLE, set, limit, ending);
    }
}
