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
    /** Those that are costliest to check come first. */
    private static final List<Reader> ALL = List.of(Connectivity::read, InnerDegree::read, Quotas::read);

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
