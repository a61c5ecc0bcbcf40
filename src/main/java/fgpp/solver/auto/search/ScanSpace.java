package fgpp.solver.auto.search;

import fgpp.solver.auto.bounds.BalancingBound;
import fgpp.solver.auto.bounds.ColouringBound;
import fgpp.solver.auto.bounds.ConnectionRule;
import fgpp.solver.auto.bounds.DollBound;
import fgpp.solver.auto.bounds.GainBound;
import fgpp.solver.auto.bounds.HeavyEdges;
import fgpp.solver.auto.bounds.MemberRule;
import fgpp.solver.auto.bounds.Outskirts;
import fgpp.solver.auto.bounds.Reach;
import fgpp.solver.auto.bounds.Rule;
import fgpp.solver.auto.bounds.SemidefiniteBound;
import fgpp.solver.auto.bounds.Subproblem;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Twins;
import fgpp.solver.auto.semidefinite.SignSolver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The general search: at every node, each rule looks at all the candidates. It suits any kernel that is not huge. */
public final class ScanSpace extends Space {

    private final Kernel kernel;
    private final Goal goal;
    private final Meter meter;
    final Subproblem problem;
    private final Reach reach;
    private final List<Rule> cheapRules = new ArrayList<>();
    private final CostlyRule colouring;
    private final CostlyRule balancing;
    private final @Nullable ConnectionRule connection;
    private @Nullable Rule semidefinite;

    public ScanSpace(Kernel kernel, Goal goal, Twins twins, HeavyEdges heavy, Memory memory, Meter meter) {
        super(twins);
        this.kernel = kernel;
        this.goal = goal;
        this.meter = meter;
        problem = new Subproblem(kernel, goal, memory, meter);
        reach = new Reach(problem, heavy);
        cheapRules.add(new GainBound(problem));
        if (kernel.heaviestPair() > 0) {
            cheapRules.add(new DollBound(problem));
            cheapRules.add(new MemberRule(problem, reach));
        }
        connection = goal.connected() ? new ConnectionRule(problem) : null;
        if (connection != null) {
            cheapRules.add(connection);
        }
        colouring = new CostlyRule(new ColouringBound(problem, reach), problem, meter);
        balancing = new CostlyRule(new BalancingBound(problem), problem, meter);
    }

    /** Adds the {@link SemidefiniteBound} at every node, and branches as it suggests. */
    public ScanSpace withSemidefiniteBound(Outskirts outskirts, SignSolver.Opening opening) {
        semidefinite = new SemidefiniteBound(problem, outskirts, opening);
        return this;
    }

    /** The nodes that are chosen or may still be, ascending. */
    public int[] remainingNodes() {
        return problem.remainingNodes();
    }

    @Override
    void push() {
        problem.push();
    }

    @Override
    void pop() {
        problem.pop();
    }

    @Override
    boolean isCandidate(int node) {
        return problem.isCandidate(node);
    }

    @Override
    boolean isChosen(int node) {
        return problem.isChosen(node);
    }

    @Override
    int picksLeft() {
        return problem.picksLeft();
    }

    @Override
    void take(int node) {
        problem.take(node);
    }

    @Override
    void drop(int node) {
        problem.drop(node);
    }

    @Override
    public long bound() {
        return problem.bound();
    }

    @Override
    public int examine() {
        long start = meter.work();
        problem.open();
        boolean open = tighten();
        colouring.allow(meter.work() - start);
        balancing.allow(meter.work() - start);
        if (!open || (semidefinite != null && (!semidefinite.tighten() || finish()))) {
            return CLOSED;
        }
        return problem.suggestion() == Subproblem.NO_NODE ? mostPromising() : problem.suggestion();
    }

    /** Applies the rules, cheapest first, and starts over whenever they have settled a fair share of the candidates. */
    private boolean tighten() {
        while (true) {
            int count = problem.count();
            int picks = problem.picksLeft();
            for (int i = 0; i < cheapRules.size(); i++) {
                if (!apply(cheapRules.get(i))) {
                    return false;
                }
            }
            if (changedMuch(count, picks)) {
                continue;
            }
            if (!apply(colouring) || !apply(balancing) || finish()) {
                return false;
            }
            if (!changedMuch(count, picks)) {
                return true;
            }
        }
    }

    private boolean changedMuch(int count, int picks) {
        return 8L * (count - problem.count()) > count || 8L * (picks - problem.picksLeft()) > picks;
    }

    private boolean apply(Rule rule) {
        return !finish() && rule.tighten();
    }

    /** Solves the subproblem outright if at most one pick is left or there is no choice, and tells whether it did. */
    private boolean finish() {
        int picks = problem.picksLeft();
        if (picks > 1 && problem.count() > picks) {
            return false;
        }
        if (picks == 1) {
            for (int i = problem.count() - 1; i >= 0; i--) {
                int node = problem.candidate(i);
                if (problem.value() + problem.gain(node) > goal.incumbent().value() && mayGrowBy(node)) {
                    problem.push();
                    problem.take(node);
                    problem.offer();
                    problem.pop();
                }
            }
            meter.charge(problem.count());
        } else if (problem.count() >= picks) {
            while (problem.picksLeft() > 0) {
                problem.take(problem.candidate(0));
            }
            problem.offer();
        }
        return true;
    }

    private boolean mayGrowBy(int node) {
        return connection == null || connection.touches(node);
    }

    /**
     * Where ties cost, the candidate of largest gain. Where they earn, one with a large pull and many ties, so that both
     * branches lower the bounds; but in a clique-like search, see {@link Branching}, the one with the fewest ties among
     * those of largest gain.
     */
    private int mostPromising() {
        int best = CLOSED;
        double bestKey = Double.NEGATIVE_INFINITY;
        boolean rising = kernel.heaviestPair() > 0;
        boolean fewestTies = problem.chosenCount() == 0
                ? Branching.fromTheRim(kernel, goal)
                : !balancing.leading() && Branching.peelsInSearch(kernel, goal);
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidate(i);
            double gain = problem.gain(node);
            double key;
            if (!rising) {
                key = gain - kernel.degree(node);
            } else if (fewestTies) {
                key = gain * 1e3 - reach.ties(node);
            } else {
                key = 4 * (gain - kernel.nodeTerm(node)) + reach.ties(node) + 2 * Math.max(0, kernel.nodeTerm(node));
            }
            if (key > bestKey && mayGrowBy(node)) {
                best = node;
                bestKey = key;
            }
        }
        meter.charge(problem.count());
        return best;
    }
}
