package fgpp.projection;

import fgpp.problem.Host;

/** Checks for cancellation once in so many reads: often enough for a cold disk, too seldom to show in a profile. */
final class Pulse {
    private static final int MASK = 0xFF;

    private final Host host;
    private int reads;

    Pulse(Host host) {
        this.host = host;
    }

    void beat() {
        if ((++reads & MASK) == 0) {
            host.checkCancelled();
        }
    }
}
