package fgpp.bench.run;

import fgpp.bench.cases.Limits;
import fgpp.problem.BadInputException;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The flag that runs cases side by side. A picocli mixin. */
public final class Jobs {
    @Option(names = "--jobs", paramLabel = "N", description = "Cases side by side, each on one thread. Default: 1.")
    public int count = 1;

    /** Refuses jobs whose own threads would compete for the cores, before any time is spent. */
    public void check(Settings settings) {
        Limits.requirePositive("--jobs", count);
        int cores = Runtime.getRuntime().availableProcessors();
        if (count > 1 && settings.concurrency() > 1 && (long) count * settings.concurrency() > cores) {
            throw new BadInputException("--jobs is " + count + ", but each case takes " + settings.concurrency()
                    + " threads and there are " + cores + " cores; add --concurrency 1");
        }
    }

    /** Starts the work on the cases in order, under a progress line, and returns the results in that order. */
    public <T, R> List<R> map(List<T> cases, Function<T, R> work) {
        ExecutorService pool = Executors.newFixedThreadPool(count);
        try (Progress progress = new Progress(cases.size())) {
            List<CompletableFuture<R>> results = new ArrayList<>();
            for (T asked : cases) {
                results.add(CompletableFuture.supplyAsync(
                        () -> {
                            progress.next(asked);
                            return work.apply(asked);
                        },
                        pool));
            }
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof BadInputException mistake ? mistake : failure;
        } finally {
            pool.shutdownNow();
        }
    }
}
