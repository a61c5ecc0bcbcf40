package fgpp.bench.cases;

import fgpp.problem.BadInputException;
import fgpp.problem.question.Algorithm;
import fgpp.solver.Settings;
import picocli.CommandLine.Option;

/** The flags for each call's time and threads, with the procedures' defaults. A picocli mixin. */
public final class Limits {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 10.")
    public double seconds = Settings.DEFAULT_SECONDS;

    @Option(names = "--concurrency", paramLabel = "THREADS", description = "Default: the cores, at most 4.")
    public int concurrency = Settings.DEFAULT_THREADS;

    public Settings settings() {
        return settings(seconds, concurrency);
    }

    public static Settings settings(double seconds, int concurrency) {
        if (!(seconds > 0)) {
            throw new BadInputException("--time-limit is " + seconds + "; use a number of seconds above 0");
        }
        return new Settings(
                Algorithm.AUTO, 1, seconds, Settings.threads(requirePositive("--concurrency", concurrency)));
    }

    public static int requirePositive(String flag, int value) {
        if (value < 1) {
            throw new BadInputException(flag + " is " + value + "; use 1 or more");
        }
        return value;
    }
}
