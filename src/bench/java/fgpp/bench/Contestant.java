package fgpp.bench;

import fgpp.solver.Settings;

/** A solver that the benchmark can time: this build, or a peer. */
interface Contestant {
    Outcome run(Instance instance, Settings settings);
}
