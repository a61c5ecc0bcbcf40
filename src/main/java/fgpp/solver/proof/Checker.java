package fgpp.solver.proof;

import fgpp.problem.Decimals;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Components;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Question;
import fgpp.problem.question.Quota;
import fgpp.problem.question.SizeRange;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a group against the graph and the question as the user gave them, before it leaves the solver. It trusts
 * nothing that a search has derived. A failure is a fault of ours, and is thrown as an {@link IllegalStateException}.
 */
public final class Checker {
    /** Far above the relative error of a sum of doubles, each of which stands for its shortest decimal. */
    private static final double SUM_ERROR = 1e-6;

    private final Graph graph;
    private final Question question;
    private final int min;
    private final int max;
    private final List<ChosenSet> earlier;
    private final int maxOverlap;
    private final Host host;
    private int blanks;

    /** For the group of {@code min} to {@code max} nodes that follows the {@code earlier} ones. */
    public Checker(
            Graph graph, Question question, int min, int max, List<ChosenSet> earlier, int maxOverlap, Host host) {
        this.graph = graph;
        this.question = question;
        this.min = min;
        this.max = max;
        this.earlier = earlier;
        this.maxOverlap = maxOverlap;
        this.host = host;
    }

    SizeRange sizes() {
        return new SizeRange(min, max);
    }

    /** The same checks for other sizes. */
    public Checker forSizes(int newMin, int newMax) {
        return new Checker(graph, question, newMin, newMax, earlier, maxOverlap, host);
    }

    /** The checks for the sets of a graph that has blanks added, which fill them up to the largest size. */
    Checker withBlanks() {
        Checker checker = forSizes(min, max);
        checker.blanks = max - min;
        return checker;
    }

    /** A set without its blanks. */
    int[] real(int[] nodes) {
        return blanks == 0
                ? nodes
                : Arrays.stream(nodes)
                        .filter(node -> node < graph.nodeCount() || node >= graph.nodeCount() + blanks)
                        .toArray();
    }

    /** Checks every condition on a set. */
    public void admit(int[] nodes) {
        String fault = fault(real(nodes));
        require(fault == null, String.valueOf(fault));
    }

    /** Whether a set of distinct nodes meets every condition. */
    public boolean allows(int[] nodes) {
        return fault(nodes) == null;
    }

    private @Nullable String fault(int[] nodes) {
        if (nodes.length < min || nodes.length > max) {
            return "has the wrong size";
        }
        Constraints constraints = question.constraints();
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            Members members = members(nodes);
            if (count(members, constraints.include()) < constraints.include().length) {
                return "lacks an included node";
            }
            if (count(members, constraints.exclude()) > 0) {
                return "has an excluded node";
            }
            for (Quota quota : constraints.quotas()) {
                host.checkCancelled();
                if (!meets(members, quota)) {
                    return "breaks a quota";
                }
            }
            for (ChosenSet other : earlier) {
                int shared = count(members, other.nodes());
                if (shared == nodes.length && shared == other.size()) {
                    return "repeats an earlier group";
                }
                if (shared - constraints.include().length > maxOverlap) {
                    return "overlaps an earlier group too much";
                }
            }
            if (constraints.connected() && Components.count(graph, members.ascending(), members, host) > 1) {
                return "is not connected";
            }
            return constraints.minInnerDegree() > 0 || constraints.limitsPairs() ? edgeFault(nodes, members) : null;
        }
    }

    private @Nullable String edgeFault(int[] nodes, Members members) {
        Constraints constraints = question.constraints();
        for (int node : nodes) {
            host.checkCancelled();
            int neighbours = 0;
            int positive = 0;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (members.has(graph.neighbour(slot))) {
                    if (!constraints.allowsEdge(graph.weight(slot))) {
                        return "has an edge beyond the limits on pair weights";
                    }
                    neighbours++;
                    positive += graph.weight(slot) > 0 ? 1 : 0;
                }
            }
            if (constraints.joinsPairs() && neighbours < nodes.length - 1) {
                return "has two nodes with no edge";
            }
            if (positive < constraints.minInnerDegree()) {
                return "has a node with too few neighbours";
            }
        }
        return null;
    }

    /** Checks that these are distinct nodes of the graph, and the right number of them. */
    Members members(int[] given) {
        int[] nodes = real(given);
        require(nodes.length >= min && nodes.length <= max, "has the wrong size");
        for (int node : nodes) {
            require(node >= 0 && node < graph.nodeCount(), "has a node that is not in the graph");
        }
        Members members = new Members(graph, nodes);
        require(members.size() == nodes.length, "has a node twice");
        return members;
    }

    /** Checks that an objective is no more than {@code slack} better than a bound on it. */
    public void withinBound(double objective, double bound, double slack) {
        require(question.objective().sign() * (objective - bound) <= slack, "is better than the proved bound");
    }

    /** Checks that an objective is no more than {@code slack} worse than p, if there is one. */
    public void reachesP(Aim aim, double objective, double slack) {
        Double p = aim.p();
        require(p == null || question.objective().sign() * (p - objective) <= slack, "misses p");
    }

    private static int count(Members members, int[] nodes) {
        int count = 0;
        for (int node : nodes) {
            count += members.bit(node);
        }
        return count;
    }

    /** Decimals are slow, so they only decide where the sum in doubles is close to a limit and may be inexact. */
    private static boolean meets(Members members, Quota quota) {
        int[] nodes = quota.nodes();
        double sum = 0;
        double size = 0;
        boolean whole = true;
        for (int place = 0; place < nodes.length; place++) {
            double amount = members.bit(nodes[place]) * quota.amount(place);
            sum += amount;
            size += Math.abs(amount);
            whole &= amount == Math.rint(amount);
        }
        double error = SUM_ERROR * size + Double.MIN_NORMAL;
        if ((whole && size < 1e15) || (Math.abs(sum - quota.min()) > error && Math.abs(sum - quota.max()) > error)) {
            return quota.min() <= sum && sum <= quota.max();
        }
        BigDecimal exact = BigDecimal.ZERO;
        for (int place = 0; place < nodes.length; place++) {
            if (members.has(nodes[place])) {
                exact = exact.add(Decimals.shortest(quota.amount(place)));
            }
        }
        return compare(exact, quota.min()) >= 0 && compare(exact, quota.max()) <= 0;
    }

    private static int compare(BigDecimal sum, double limit) {
        return Double.isInfinite(limit) ? Double.compare(0, limit) : sum.compareTo(Decimals.shortest(limit));
    }

    private void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(
                    "Internal error: the set found for k = " + (min == max ? min : min + " to " + max) + " " + fault
                            + ". It is not returned. Please report this call.");
        }
    }
}
