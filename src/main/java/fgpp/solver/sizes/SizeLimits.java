package fgpp.solver.sizes;

import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import fgpp.problem.question.SizeRange;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** For each size, a proved limit on the value of its allowed sets. The limits only fall. */
final class SizeLimits {
    private final Request request;
    private final int min;
    private final double[] limits;

    SizeLimits(Request request, SizeRange sizes, Reservation memory) {
        this.request = request;
        min = sizes.min();
        memory.add(Heap.arrayBytes((long) Double.BYTES * sizes.count()));
        limits = new double[sizes.count()];
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
    }

    /** Negative infinity if no set of this size is allowed. */
    double of(int k) {
        return limits[k - min];
    }

    /** The same, lowered by the objective's rough bound first. That takes longer. */
    double withRoughBound(int k) {
        lower(k, request.sign() * request.searches().roughBound(k));
        return of(k);
    }

    void lower(int k, double limit) {
        limits[k - min] = Math.min(limits[k - min], limit);
    }

    void lower(SizeRange sizes, double limit) {
        for (int k = sizes.min(); k <= sizes.max(); k++) {
            lower(k, limit);
        }
    }

    /** Takes bounds on the objective. */
    void lower(SizeRange sizes, IntToDoubleFunction bounds) {
        for (int k = sizes.min(); k <= sizes.max(); k++) {
            lower(k, request.sign() * bounds.applyAsDouble(k));
        }
    }
}
