package fgpp.solver.engine.work;

/**
 * The work that a costly bound may still spend. Each run costs its work and earns a reward for what it achieved, and the
 * bound is skipped while the balance is negative. No proof depends on this. For one thread.
 */
public final class Credit {
    /** Rewards raise the balance to at most the cost of this many runs, so a bound that stops paying soon stops running. */
    private static final int MOST_RUNS_SAVED = 100;

    private long balance;

    public Credit(long balance) {
        this.balance = balance;
    }

    public boolean inDebt() {
        return balance < 0;
    }

    /** Pays off some of the debt, if there is any, so that the bound is tried again in the end. */
    public void repay(long work) {
        balance += inDebt() ? work : 0;
    }

    /** Books one run, which took {@code cost} in work and earned {@code reward} times that. */
    public void recordRun(long cost, double reward) {
        balance = Math.min(balance + (long) (cost * (reward - 1)), Math.max(balance, MOST_RUNS_SAVED * cost));
    }
}
