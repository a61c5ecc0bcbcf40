package fgpp.solver.auto;

import fgpp.solver.auto.guess.Guesser;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.work.Activity;
import fgpp.solver.auto.work.Solo;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Guesser} on an attempt's kernel, and a new one whenever that has shrunk by half. */
final class Guessing implements Activity {
    private final Supplier<Kernel> kernels;
    private final Goal goal;
    private final Context context;
    private final Memory owner;
    private final double leastWeight;
    private final Activity solo = new Solo((meter, work) -> guess(meter));
    private Memory memory;
    private @Nullable Guesser guesser;
    private int kernelSize;
    private long spent;
    private long spentAtLastFind;
    private volatile double weight = 1;

    Guessing(Supplier<Kernel> kernels, Goal goal, Context context, double leastWeight, Memory owner) {
        this.kernels = kernels;
        this.goal = goal;
        this.context = context;
        this.leastWeight = leastWeight;
        this.owner = owner;
        memory = owner.part();
    }

    /** As much as a search has while it finds things, and then less and less. */
    double weight() {
        return weight;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        return solo.advance(meter, work);
    }

    private boolean guess(Meter meter) {
        long start = meter.work();
        long value = goal.incumbent().value();
        Kernel kernel = kernels.get();
        if (guesser == null || kernel.size() <= kernelSize / 2) {
            memory.close();
            memory = owner.part();
            kernelSize = kernel.size();
            guesser = new Guesser(kernel, goal, context.pieces(), memory, meter);
        }
        guesser.guess(meter);
        spent += meter.work() - start;
        spentAtLastFind = goal.incumbent().value() > value ? spent : spentAtLastFind;
        weight = Math.max(leastWeight, Math.min(1, (2.0 * spentAtLastFind + 30 * kernel.extent()) / (spent + 1)));
        return true;
    }
}
