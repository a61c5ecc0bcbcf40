package fgpp.arguments;

import fgpp.problem.BadInputException;

/**
 * The stated limits on the lists that a caller controls, and on their products. Check a count before anything of that
 * size is made, and register with the host whatever is then kept.
 *
 * <p>{@link ConfigMap} checks the value of every {@link Key}, against {@link #ITEMS} unless the key names another limit.
 * A map needs no limit, because it is refused at its first unknown key.
 */
public enum CountLimit {
    ITEMS(100_000_000, "items", "Pass fewer, or select with labels and types instead of a list."),
    SIZES(10_000, "sizes", "Pass fewer, as in range(3, 8)."),

    /** A repeated size takes no time to solve, so the time limit does not bound its rows. */
    REPEATED_GROUPS(100_000_000, "groups", "List each size once, or lower topN."),

    QUOTAS(200_000, "quotas", "One quota with a property and no value limits each of the property's values."),
    VALUE_ITEMS(10_000, "items", "A list as value is compared as a whole: to count any of several, pass their nodes."),
    ALL_VALUE_ITEMS(10_000_000, "items", VALUE_ITEMS.advice),
    QUOTA_MEMBERS(1_000_000_000, "nodes", "Use fewer quotas, or narrow them with label, value or nodes.");

    private final long most;
    private final String things;
    private final String advice;

    CountLimit(long most, String things, String advice) {
        this.most = most;
        this.things = things;
        this.advice = advice;
    }

    public long most() {
        return most;
    }

    /** Refuses a count past this limit. {@code subject} names what was counted, as the caller knows it. */
    public void check(String subject, long count) {
        if (count > most) {
            throw new BadInputException(
                    subject + " must have at most " + most + " " + things + ", but has " + count + ". " + advice);
        }
    }

    /** Refuses a list that is longer than this limit, without reading an item. */
    void check(Argument list) {
        check(list.name(), list.items().size());
    }
}
