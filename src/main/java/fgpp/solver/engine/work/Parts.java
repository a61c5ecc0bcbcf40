package fgpp.solver.engine.work;

import java.util.List;

/** The names of the parts within a worker or a bound that {@link Tuning#without} can leave out, to measure what they earn. */
public final class Parts {
    /** All heuristics at once, and so not in {@link #ALL}. */
    public static final String HEURISTICS = "heuristics";

    public static final String TWINS = "twins";
    public static final String BREEDING = "breeding";
    public static final String MULTILEVEL = "multilevel cycles";
    public static final String ANNEALING = "annealing";
    public static final String MIRROR = "mirror moves";
    public static final String DENSE_TABU = "dense tabu";
    public static final String SCOUTING = "scouting";
    public static final String PRICES = "prices";
    public static final String COMBINING = "combining";
    public static final String EMBEDDING = "embedding";
    public static final String BARRIER = "barrier";
    public static final String ROUNDING = "point rounding";
    public static final String PERIPHERY = "periphery";
    public static final String WIDENING = "widening";
    public static final String HYPERPLANES = "hyperplanes";

    public static final List<String> ALL = List.of(
            TWINS,
            BREEDING,
            MULTILEVEL,
            ANNEALING,
            MIRROR,
            DENSE_TABU,
            SCOUTING,
            PRICES,
            COMBINING,
            EMBEDDING,
            BARRIER,
            ROUNDING,
            PERIPHERY,
            WIDENING,
            HYPERPLANES);

    private Parts() {}
}
