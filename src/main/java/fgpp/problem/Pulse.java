package fgpp.problem;

/** Checks for cancellation once in so many reads: often enough for a cold disk, too seldom to show in a profile. */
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
