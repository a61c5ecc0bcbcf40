package fgpp.problem;

/** What a call needs from the process that it runs in. Any of the call's threads may use any method. */
public interface Host {
    /** A host that never cancels, grants all memory and ignores progress. */
    Host NONE = new Host() {};

    /** Throws if the call was cancelled. Long loops call this every millisecond or so. */
    default void checkCancelled() {}

    /** For a loop over an array: checks for cancellation at one {@code step} in 65,536. */
    static void poll(Host host, int step) {
        if ((step & 0xFFFF) == 0) {
            host.checkCancelled();
        }
    }

    /**
     * Registers heap bytes before they are allocated, and throws if they are not to be had. Whatever is still
     * registered when the call ends is released by the host.
     */
    default void reserve(long bytes) {}

    /**
     * Registers bytes that the call can do without, and tells whether it got them. A host keeps some room for other
     * work, so it may refuse here what {@link #reserve} would grant.
     */
    default boolean tryReserve(long bytes) {
        reserve(bytes);
        return true;
    }

    /** Gives back bytes that {@link #reserve} registered. */
    default void release(long bytes) {}

    /** Shows a long call's state. {@code best} and {@code bound} are objectives, or NaN while there is none. */
    default void progress(String phase, double best, double bound) {}
}
