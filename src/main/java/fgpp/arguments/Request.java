package fgpp.arguments;

import fgpp.solver.Settings;

/** One call's arguments, parsed, with the defaults filled in. */
public record Request(
        Goal goal,
        Selection selection,
        NodeList include,
        NodeList exclude,
        boolean connected,
        Settings settings,
        Tags tags) {}
