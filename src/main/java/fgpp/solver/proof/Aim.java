package fgpp.solver.proof;

import org.jspecify.annotations.Nullable;

/**
 * What a search looks for: the best set, the first that reaches p, or the best that beats a known objective. At most one
 * of the two is given.
 *
 * @param p any finite number. The search ends at the first set that reaches it
 * @param toBeat only sets with a strictly better objective matter. If it is proved that there is none, the verdict is
 *     {@code INFEASIBLE}, with a bound that is no better than this
 */
public record Aim(@Nullable Double p, @Nullable Double toBeat) {
    public static final Aim BEST = new Aim(null, null);
}
