package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.bounds.SearchPlanner;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The general search: at every node, each bound looks at all the candidates. It suits any model that is not huge. */
public final class ScanProcessor extends SelectionProcessor {
    public static final String NAME = "scan";

    final Domain domain;

    private final Cutoff cutoff;
    private final Meter meter;
    private final List<Bound> cheap = new ArrayList<>();
    private final List<ThrottledBound> costly = new ArrayList<>();
    /** In a bound's own search, that bound. It runs after all the others. */
    private @Nullable Bound last;

    /** With every bound that applies. */
    public ScanProcessor(ReducedModel reduced, Cutoff cutoff, Memory memory, Meter meter) {
        this(reduced, cutoff, Bounds.enabled(BoundKind.AtNodes.class, reduced.context.tuning()), memory, meter);
    }

    private ScanProcessor(
            ReducedModel reduced, Cutoff cutoff, List<BoundKind.AtNodes> kinds, Memory memory, Meter meter) {
        this(
                reduced.twins(meter),
                new Domain(reduced.model, cutoff, reduced.heavy, reduced.context, memory, meter),
                kinds);
    }

    private ScanProcessor(Twins twins, Domain domain, List<BoundKind.AtNodes> kinds) {
        super(twins, domain);
        this.domain = domain;
        cutoff = domain.cutoff;
        meter = domain.meter;
        Model model = domain.model;
        for (BoundKind.AtNodes kind : kinds) {
            if (kind.appliesTo().test(model)) {
                CountedBound counted =
                        new CountedBound(kind.name(), kind.maker().apply(domain), domain);
                if (kind.costly()) {
                    costly.add(new ThrottledBound(counted, domain, meter));
                } else {
                    cheap.add(counted);
                }
            }
        }
        List<Constraint> constraints = domain.constraints();
        for (int i = 0; i < constraints.size(); i++) {
            Propagator propagator = domain.propagator(i);
            CountedBound counted = new CountedBound(constraints.get(i).name(), propagator::propagate, domain);
            cheap.add(propagator.precedesBounds() ? 0 : cheap.size(), counted);
        }
    }

    /** For a bound's own search, which branches as that bound suggests. */
    public static ScanProcessor following(
            SearchPlanner.Plan plan, String name, ReducedModel reduced, Cutoff cutoff, Memory memory, Meter meter) {
        List<BoundKind.AtNodes> kinds = Bounds.enabled(BoundKind.AtNodes.class, reduced.context.tuning());
        kinds.removeIf(kind -> !plan.runsBeside(kind));
        ScanProcessor scan = new ScanProcessor(reduced, cutoff, kinds, memory, meter);
        scan.last = new CountedBound(name, plan.bound(scan.domain), scan.domain);
        return scan;
    }

    /** The nodes that are chosen or may still be, ascending. */
    public int[] remainingNodes() {
        return domain.remainingNodes();
    }

    @Override
    public int examine() {
        long start = meter.work();
        domain.open();
        boolean open = tighten();
        for (int i = 0; i < costly.size(); i++) {
            costly.get(i).allow(meter.work() - start);
        }
        if (!open || (last != null && (!last.tighten() || finish()))) {
            return CLOSED;
        }
        return domain.suggestion() == Domain.NO_NODE || !domain.isCandidate(domain.suggestion())
                ? Branching.choose(
                        domain,
                        !costly.isEmpty() && costly.get(costly.size() - 1).leading())
                : domain.suggestion();
    }

    /**
     * Applies the bounds, cheapest first, and starts over whenever they have settled over an eighth of the candidates
     * or of the picks. Returns false if the search node is closed.
     */
    private boolean tighten() {
        while (true) {
            int count = domain.count();
            int picks = domain.picksLeft();
            if (!apply(cheap)) {
                return false;
            }
            if (changedMuch(count, picks)) {
                continue;
            }
            if (!apply(costly) || finish()) {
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

    private boolean apply(List<? extends Bound> bounds) {
        for (int i = 0; i < bounds.size(); i++) {
            if (finish() || !bounds.get(i).tighten()) {
                return false;
            }
        }
        return true;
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
                if (domain.value() + domain.gain(node) > cutoff.incumbent().value() && domain.mayPickNext(node)) {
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
}
