package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;

/** The one list of the kinds of constraint. */
public final class ConstraintKinds {
    /** The first one that guides a search is followed, so the most selective comes first, and then the costliest to check. */
    private static final List<Reader> ALL = List.of(InnerDegree::read, Connectivity::read, Quotas::read);

    /** Makes the constraints of one kind that a task asks for, on its free nodes and with its included ones counted in. */
    interface Reader {
        List<Constraint> read(Choice task, FreeNodes free, Memory memory, Meter meter);
    }

    private ConstraintKinds() {}

    /** All the constraints of a task. */
    public static List<Constraint> read(Choice task, FreeNodes free, Memory memory, Meter meter) {
        List<Constraint> constraints = new ArrayList<>();
        ALL.forEach(reader -> constraints.addAll(reader.read(task, free, memory, meter)));
        return constraints;
    }
}
