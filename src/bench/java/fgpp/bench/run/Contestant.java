package fgpp.bench.run;

import fgpp.bench.cases.Instance;
import fgpp.solver.Settings;

/** A solver that the benchmark can time: this build, or a peer. */
public interface Contestant {
    Outcome run(Instance instance, Settings settings);
}
