package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.BalancingBound;
import fgpp.solver.engine.bounds.BipartitePlanner;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.bounds.BridgeBound;
import fgpp.solver.engine.bounds.ColouringBound;
import fgpp.solver.engine.bounds.DollBound;
import fgpp.solver.engine.bounds.FlowBound;
import fgpp.solver.engine.bounds.GainBound;
import fgpp.solver.engine.bounds.MemberBound;
import fgpp.solver.engine.bounds.PackingBound;
import fgpp.solver.engine.bounds.UpperPlanePlanner;
import fgpp.solver.engine.bounds.concave.ConcavePlanner;
import fgpp.solver.engine.bounds.sdp.SemidefinitePlanner;
import fgpp.solver.engine.work.Tuning;
import java.util.ArrayList;
import java.util.List;

/** The one list of the bounds that plug in. */
public final class Bounds {
    /** Those for the nodes of a scan run in this order, so the cheapest come first. */
    public static final List<BoundKind> ALL = List.of(
            GainBound.KIND,
            DollBound.KIND,
            MemberBound.KIND,
            ColouringBound.KIND,
            BalancingBound.KIND,
            BridgeBound.KIND,
            BipartitePlanner.KIND,
            FlowBound.KIND,
            PackingBound.KIND,
            UpperPlanePlanner.KIND,
            ConcavePlanner.KIND,
            SemidefinitePlanner.KIND);

    private Bounds() {}

    /** The bounds of one sort that the tuning has not switched off. */
    public static <K extends BoundKind> List<K> enabled(Class<K> sort, Tuning tuning) {
        List<K> kinds = new ArrayList<>();
        for (BoundKind kind : ALL) {
            if (sort.isInstance(kind) && tuning.uses(kind.name())) {
                kinds.add(sort.cast(kind));
            }
        }
        return kinds;
    }
}
