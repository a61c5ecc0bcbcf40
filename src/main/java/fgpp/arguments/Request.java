package fgpp.arguments;

import fgpp.solver.Settings;
import java.util.List;

/**
 * One call's arguments, parsed, with the defaults filled in.
 *
 * @param warnings about the arguments alone
 */
public record Request(
        Goal goal,
        Selection selection,
        NodeWeighting nodeWeighting,
        Conditions conditions,
        Settings settings,
        VirtualEdges virtualRelationships,
        Tags tags,
        List<String> warnings) {}
