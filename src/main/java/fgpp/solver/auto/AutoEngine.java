package fgpp.solver.auto;

import fgpp.problem.Budget;
import fgpp.problem.ChosenSet;
import fgpp.problem.Finding;
import fgpp.problem.Method;
import fgpp.problem.Task;
import fgpp.problem.Units;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Exhaustive search over the k-sets, in lexicographic order. */
public final class AutoEngine implements Method {
    public AutoEngine(int concurrency) {}

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Finding run(Task task, Budget budget) {
        int k = task.k();
        int n = task.graph().nodeCount();
        int[] set = IntStream.range(0, k).toArray();
        int[] best = null;
        long bestScore = Finding.NO_SET;
        while (true) {
            if (task.units().score(set) > bestScore && allowed(task, set)) {
                best = set.clone();
                bestScore = task.units().score(set);
            }
            int i = k - 1;
            while (i >= 0 && set[i] == n - k + i) {
                i--;
            }
            if (i < 0) {
                return new Finding(best, bestScore);
            }
            if (bestScore >= task.target() || budget.expired()) {
                return new Finding(best, Units.CAPACITY);
            }
            for (set[i++]++; i < k; i++) {
                set[i] = set[i - 1] + 1;
            }
        }
    }

    private static boolean allowed(Task task, int[] set) {
        return Arrays.stream(task.constraints().include()).allMatch(v -> Arrays.binarySearch(set, v) >= 0)
                && Arrays.stream(task.constraints().exclude()).allMatch(v -> Arrays.binarySearch(set, v) < 0)
                && (!task.constraints().connected()
                        || ChosenSet.recount(task.units(), set).componentCount() <= 1);
    }
}
