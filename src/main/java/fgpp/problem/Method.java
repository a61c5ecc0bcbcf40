package fgpp.problem;

/** An exact algorithm. */
public interface Method {
    /** What the {@code algorithm} column shows. */
    String name();

    /** Works until the task is settled or the budget expires, and reports a true bound either way. */
    Finding run(Task task, Budget budget);
}
