package fgpp.solver.proof;

import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.Members;
import fgpp.problem.Question;
import fgpp.problem.Quota;
import fgpp.problem.Recount;
import fgpp.problem.Reservation;
import fgpp.problem.Units;
import java.math.BigDecimal;
import java.util.List;

/**
 * Checks a group against the graph and the question as the user gave them, before it leaves the solver. It trusts
 * nothing that a search has derived. A failure is a fault of ours, and is thrown as an {@link IllegalStateException}.
 */
public final class Checker {
    /** Far above the relative error of a sum of doubles, each of which stands for its shortest decimal. */
    private static final double SUM_ERROR = 1e-6;

    private final Units units;
    private final Graph graph;
    private final Question question;
    private final int k;
    private final List<ChosenSet> earlier;
    private final int maxOverlap;
    private final Host host;

    /** For the group of size k that follows the {@code earlier} ones. */
    public Checker(Units units, Question question, int k, List<ChosenSet> earlier, int maxOverlap, Host host) {
        this.units = units;
        this.graph = units.graph();
        this.question = question;
        this.k = k;
        this.earlier = earlier;
        this.maxOverlap = maxOverlap;
        this.host = host;
    }

    /** Checks every condition on a set, and recounts it. */
    Recount admit(int[] nodes) {
        Constraints constraints = question.constraints();
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            Members members = members(nodes);
            require(count(members, constraints.include()) == constraints.include().length, "lacks an included node");
            require(count(members, constraints.exclude()) == 0, "has an excluded node");
            for (Quota quota : constraints.quotas()) {
                host.checkCancelled();
                require(meets(members, quota), "breaks a quota");
            }
            for (ChosenSet other : earlier) {
                int shared = count(members, other.nodes());
                require(shared < k, "repeats an earlier group");
                require(shared - constraints.include().length <= maxOverlap, "overlaps an earlier group too much");
            }
        }
        Recount recount = new Recount(units, nodes, host);
        require(!constraints.connected() || recount.set().componentCount() <= 1, "is not connected");
        return recount;
    }

    /** Checks that these are k distinct nodes. */
    Members members(int[] nodes) {
        require(nodes.length == k, "has the wrong size");
        for (int node : nodes) {
            require(node >= 0 && node < graph.nodeCount(), "has a node that is not in the graph");
        }
        Members members = new Members(graph, nodes);
        require(members.size() == k, "has a node twice");
        return members;
    }

    /** Checks that an objective is no more than {@code slack} better than a bound on it. */
    void withinBound(double objective, double bound, double slack) {
        require(question.objective().sign() * (objective - bound) <= slack, "is better than the proved bound");
    }

    /** Checks that an objective is no more than {@code slack} worse than p, if there is one. */
    void reachesP(double objective, double slack) {
        Double p = question.p();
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
                exact = exact.add(BigDecimal.valueOf(quota.amount(place)));
            }
        }
        return compare(exact, quota.min()) >= 0 && compare(exact, quota.max()) <= 0;
    }

    private static int compare(BigDecimal sum, double limit) {
        return Double.isInfinite(limit) ? Double.compare(0, limit) : sum.compareTo(BigDecimal.valueOf(limit));
    }

    private void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException("Internal error: the set found for k = " + k + " " + fault
                    + ". It is not returned. Please report this call.");
        }
    }
}
