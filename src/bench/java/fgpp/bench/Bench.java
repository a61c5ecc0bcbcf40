package fgpp.bench;

import fgpp.bench.cases.CaseFile;
import fgpp.bench.cases.Known;
import fgpp.bench.cases.Problem;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Metric;
import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry of {@code ./bench}. A benchmark is a picocli command, listed here. */
@Command(
        name = "./bench",
        description = "Times and checks the solver. With no command, runs 'suite'. See docs/benchmark.md.",
        subcommands = {
            SuiteCommand.class,
            CpSatCommand.class,
            AgainstCommand.class,
            TabuCommand.class,
            ThreadsCommand.class,
            PresetCommand.Conditions.class,
            PartsCommand.class,
            QuotasCommand.class,
            PresetCommand.Flat.class,
            PresetCommand.Scale.class,
            SitesCommand.class,
            MemoryCommand.class,
            OverrunCommand.class,
            ReachCommand.class,
            CypherCommand.class,
            SizesCommand.class,
            ChoiceCommand.class,
            HitsCommand.class,
            LimitsCommand.class,
            ServerCommand.class,
            CallersCommand.class,
        })
public final class Bench {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    /** Returns the exit code: 1 for a wrong answer, 2 for bad input. */
    static int run(String... args) {
        CommandLine line = new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Problem.class, Problem::named)
                .registerConverter(Known.class, Known::named)
                .registerConverter(Metric.class, CaseFile::metric)
                .setUsageHelpWidth(110)
                .setParameterExceptionHandler((mistake, given) -> {
                    Throwable cause = mistake.getCause();
                    CommandLine.UnmatchedArgumentException.printSuggestions(
                            mistake, mistake.getCommandLine().getErr());
                    return refuse(cause instanceof BadInputException ? cause : mistake);
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof BadInputException) {
                        return refuse(failure);
                    }
                    throw failure;
                });
        boolean bare = args.length == 0 || (args[0].startsWith("-") && !args[0].matches("-h|--help"));
        return line.execute(
                bare ? Stream.concat(Stream.of("suite"), Arrays.stream(args)).toArray(String[]::new) : args);
    }

    private static int refuse(Throwable mistake) {
        System.err.println(mistake.getMessage());
        return CommandLine.ExitCode.USAGE;
    }
}
