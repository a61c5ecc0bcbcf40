package fgpp.problem.question;

/** Why a search ended. */
public enum Ending {
    /** It proved its answer, reached p or came within the tolerance. */
    SETTLED,
    TIME,
    /** It could not have the memory to go on. */
    MEMORY,
    /** The algorithm cannot tell the best sets apart as finely as a proof needs. */
    PRECISION
}
