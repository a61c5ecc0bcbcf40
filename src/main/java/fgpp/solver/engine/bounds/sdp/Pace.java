package fgpp.solver.engine.bounds.sdp;

/**
 * The settings of a {@link Relaxation} that depend on how slowly it converges. No proof depends on them.
 *
 * <p>Where tight clusters of nodes repel each other, as in a cut of a graph with communities, a few joint movements are very
 * stiff. The {@link Masses} must then be large, and all other movements are slow. Such a problem needs more momentum, less
 * noise, longer means and longer settling, or else its proofs stay far above its estimates. The powers below are measured.
 *
 * @param slowness 1 for a problem with no stiff movement, and at most {@link #SLOWEST}
 */
record Pace(double slowness) {
    static final Pace QUICK = new Pace(1);

    private static final double SLOWEST = 4;

    /** Random graphs have masses of up to about this many times their bases. */
    private static final double USUAL_MASS = 1.1;

    /** The pace that goes with masses of this many times their bases. */
    static Pace of(float massFactor) {
        return massFactor > USUAL_MASS ? new Pace(Math.min(SLOWEST, Math.pow(massFactor / USUAL_MASS, 1.5))) : QUICK;
    }

    /** The share of its last turn that each vector repeats while the multipliers move. */
    float momentum() {
        return 1 - 0.32f / power(0.4);
    }

    /** The same while the multipliers stand still. */
    float settlingMomentum() {
        return 1 - 0.2f / power(0.9);
    }

    /** Vectors collapse into few dimensions and are then blind to the others, so each round shakes them by this much. */
    float shake() {
        return 0.2f / power(0.5);
    }

    /** How many iterations the running means reach back, after this many have been done. */
    float memory(int iterations) {
        return 17 * power(0.3) + 0.12f * power(0.7) * iterations;
    }

    /** The least violation for which a triangle is added, as a share of the vectors' spread. */
    float leastViolation() {
        return 0.18f / power(0.7);
    }

    /** The slowness raised to a power. */
    float power(double exponent) {
        return (float) Math.pow(slowness, exponent);
    }
}
