package fgpp.problem;

/** A deadline, together with the host that can cancel the work before it. Immutable, so threads share it. */
public final class Budget {
    /** Longer limits are held here, far from where sums of {@link System#nanoTime} overflow. */
    private static final double LONGEST_NANOS = 1e18;

    private final Host host;
    private final long deadline;

    private Budget(Host host, long deadline) {
        this.host = host;
        this.deadline = deadline;
    }

    /** A budget that ends {@code seconds} from now. */
    public static Budget of(double seconds, Host host) {
        return new Budget(host, System.nanoTime() + (long) Math.min(seconds * 1e9, LONGEST_NANOS));
    }

    public Host host() {
        return host;
    }

    /** Whether time is up; throws if the call was cancelled. Reads the clock, so poll it by work done. */
    public boolean expired() {
        host.checkCancelled();
        return System.nanoTime() - deadline >= 0;
    }

    public double secondsLeft() {
        return Math.max(0, deadline - System.nanoTime()) / 1e9;
    }

    /** A budget that ends once {@code fraction} of the time now left has passed. */
    public Budget share(double fraction) {
        return of(secondsLeft() * fraction, host);
    }
}
