package fgpp.problem.question;

/** The values of the {@code algorithm} key. */
public enum Algorithm {
    AUTO("auto"),
    FPT("fpt"),
    DEG_ALG("DegAlg"),
    FGPP_ALG("FGPPAlg"),
    MAX_CUT_ALG("MaxCutAlg"),
    P_ALG("PAlg"),
    FAST_P_ALG("FastPAlg");

    private final String word;

    Algorithm(String word) {
        this.word = word;
    }

    /** The name as users write it. */
    public String word() {
        return word;
    }
}
