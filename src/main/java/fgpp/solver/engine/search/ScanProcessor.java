package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.BalancingBound;
import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.bounds.ColouringBound;
import fgpp.solver.engine.bounds.DollBound;
import fgpp.solver.engine.bounds.GainBound;
import fgpp.solver.engine.bounds.MemberBound;
import fgpp.solver.engine.bounds.Outskirts;
import fgpp.solver.engine.bounds.SemidefiniteBound;
import fgpp.solver.engine.bounds.sdp.SignSolver;
import fgpp.solver.engine.constraints.ConnectionRule;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.HeavyEdges;
import fgpp.solver.engine.domain.Reach;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The general search: at every node, each rule looks at all the candidates. It suits any model that is not huge. */
public final class ScanProcessor extends NodeProcessor {

    private final Model model;
    private final Cutoff cutoff;
    private final Meter meter;
    final Domain domain;
    private final Reach reach;
    private final List<Bound> cheapRules = new ArrayList<>();
    private final ThrottledBound colouring;
    private final ThrottledBound balancing;
    private final @Nullable ConnectionRule connection;
    private @Nullable Bound semidefinite;

    public ScanProcessor(Model model, Cutoff cutoff, Twins twins, HeavyEdges heavy, Memory memory, Meter meter) {
        super(twins);
        this.model = model;
        this.cutoff = cutoff;
        this.meter = meter;
        domain = new Domain(model, cutoff, memory, meter);
        reach = new Reach(domain, heavy);
        cheapRules.add(new GainBound(domain));
        if (model.heaviestPair() > 0) {
            cheapRules.add(new DollBound(domain));
            cheapRules.add(new MemberBound(domain, reach));
        }
        connection = cutoff.connected() ? new ConnectionRule(domain) : null;
        if (connection != null) {
            cheapRules.add(connection);
        }
        colouring = new ThrottledBound(new ColouringBound(domain, reach), domain, meter);
        balancing = new ThrottledBound(new BalancingBound(domain), domain, meter);
    }

    /** Adds the {@link SemidefiniteBound} at every node, and branches as it suggests. */
    public ScanProcessor withSemidefiniteBound(Outskirts outskirts, SignSolver.Opening opening) {
        semidefinite = new SemidefiniteBound(domain, outskirts, opening);
        return this;
    }

    /** The nodes that are chosen or may still be, ascending. */
    public int[] remainingNodes() {
        return domain.remainingNodes();
    }

    @Override
    void push() {
        domain.push();
    }

    @Override
    void pop() {
        domain.pop();
    }

    @Override
    boolean isCandidate(int node) {
        return domain.isCandidate(node);
    }

    @Override
    boolean isChosen(int node) {
        return domain.isChosen(node);
    }

    @Override
    int picksLeft() {
        return domain.picksLeft();
    }

    @Override
    void take(int node) {
        domain.take(node);
    }

    @Override
    void drop(int node) {
        domain.drop(node);
    }

    @Override
    public long bound() {
        return domain.bound();
    }

    @Override
    public int examine() {
        long start = meter.work();
        domain.open();
        boolean open = tighten();
        colouring.allow(meter.work() - start);
        balancing.allow(meter.work() - start);
        if (!open || (semidefinite != null && (!semidefinite.tighten() || finish()))) {
            return CLOSED;
        }
        return domain.suggestion() == Domain.NO_NODE ? mostPromising() : domain.suggestion();
    }

    /** Applies the rules, cheapest first, and starts over whenever they have settled a fair share of the candidates. */
    private boolean tighten() {
        while (true) {
            int count = domain.count();
            int picks = domain.picksLeft();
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
        return 8L * (count - domain.count()) > count || 8L * (picks - domain.picksLeft()) > picks;
    }

    private boolean apply(Bound rule) {
        return !finish() && rule.tighten();
    }

    /** Solves the domain outright if at most one pick is left or there is no choice, and tells whether it did. */
    private boolean finish() {
        int picks = domain.picksLeft();
        if (picks > 1 && domain.count() > picks) {
            return false;
        }
        if (picks == 1) {
            for (int i = domain.count() - 1; i >= 0; i--) {
                int node = domain.candidate(i);
                if (domain.value() + domain.gain(node) > cutoff.incumbent().value() && mayGrowBy(node)) {
                    domain.push();
                    domain.take(node);
                    domain.offer();
                    domain.pop();
                }
            }
            meter.charge(domain.count());
        } else if (domain.count() >= picks) {
            while (domain.picksLeft() > 0) {
                domain.take(domain.candidate(0));
            }
            domain.offer();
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
        boolean rising = model.heaviestPair() > 0;
        boolean fewestTies = domain.chosenCount() == 0
                ? Branching.fromTheRim(model, cutoff)
                : !balancing.leading() && Branching.peelsInSearch(model, cutoff);
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            double gain = domain.gain(node);
            double key;
            if (!rising) {
                key = gain - model.degree(node);
            } else if (fewestTies) {
                key = gain * 1e3 - reach.ties(node);
            } else {
                key = 4 * (gain - model.nodeTerm(node)) + reach.ties(node) + 2 * Math.max(0, model.nodeTerm(node));
            }
            if (key > bestKey && mayGrowBy(node)) {
                best = node;
                bestKey = key;
            }
        }
        meter.charge(domain.count());
        return best;
    }
}
