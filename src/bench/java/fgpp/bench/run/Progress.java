package fgpp.bench.run;

/** A progress line on standard error. A terminal sees it rewritten in place; a log gets one every few seconds. */
public final class Progress implements AutoCloseable {
    private static final long LOG_EVERY_NANOS = 5_000_000_000L;
    private static final String ERASE_LINE = "\r\033[K";

    private final boolean terminal = Boolean.getBoolean("fgpp.terminal");
    private final long start = System.nanoTime();
    private final int total;
    private long logged = start;
    private int started;

    public Progress(int total) {
        this.total = total;
    }

    /** Announces the next step. */
    public synchronized void next(Object step) {
        long now = System.nanoTime();
        String line = "[" + ++started + "/" + total + ", " + (now - start) / 1_000_000_000 + " s] " + step;
        if (terminal) {
            System.err.print(ERASE_LINE + line);
        } else if (now - logged > LOG_EVERY_NANOS) {
            System.err.println(line);
            logged = now;
        }
    }

    @Override
    public void close() {
        if (terminal) {
            System.err.print(ERASE_LINE);
        }
    }
}
