package fgpp.arguments;

import fgpp.solver.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call's arguments, parsed, with the defaults filled in.
 *
 * @param targets null for a procedure that has none
 * @param warnings about the arguments alone
 */
public record Request(
        Goal goal,
        Selection selection,
        NodeWeighting nodeWeighting,
        @Nullable Targets targets,
        Conditions conditions,
        Settings settings,
        VirtualEdges virtualRelationships,
        Tags tags,
        List<String> warnings) {}
