package fgpp.problem;

/**
 * Checks for cancellation at every 256th {@link #beat}. With a beat for each read from the store, that is often enough
 * on a cold disk, and too seldom to show in a profile.
 */
public final class Pulse {
    private static final int MASK = 0xFF;

    private final Host host;
    private int reads;

    public Pulse(Host host) {
        this.host = host;
    }

    public void beat() {
        if ((++reads & MASK) == 0) {
            host.checkCancelled();
        }
    }
}
