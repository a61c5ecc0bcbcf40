package fgpp.problem;

/** A deadline, together with the host that can cancel the work before it. Immutable, so threads share it. */
public final class Deadline {
    /** A longer limit is lowered to this, about 30 years, so that adding it to {@link System#nanoTime} is safe. */
    private static final double LONGEST_NANOS = 1e18;

    private final Host host;
    private final long end;

    private Deadline(Host host, long end) {
        this.host = host;
        this.end = end;
    }

    /** A deadline that ends {@code seconds} from now. */
    public static Deadline of(double seconds, Host host) {
        return new Deadline(host, System.nanoTime() + (long) Math.min(seconds * 1e9, LONGEST_NANOS));
    }

    public Host host() {
        return host;
    }

    /**
     * Whether time is up; throws if the call was cancelled. Reads the clock, so call it after a batch of work and not
     * at every step.
     */
    public boolean expired() {
        host.checkCancelled();
        return System.nanoTime() - end >= 0;
    }

    public double secondsLeft() {
        return Math.max(0, end - System.nanoTime()) / 1e9;
    }

    /** A deadline that ends once {@code fraction} of the time now left has passed. */
    public Deadline share(double fraction) {
        return of(secondsLeft() * fraction, host);
    }
}
