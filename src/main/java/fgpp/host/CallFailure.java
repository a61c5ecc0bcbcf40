package fgpp.host;

import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * An error that reaches the client under its own code and with its bare message, where any other exception is wrapped
 * in Java class names. The only user of {@link Status}, which lies outside Neo4j's documented API.
 */
public final class CallFailure extends RuntimeException implements Status.HasStatus {
    private static final long serialVersionUID = 1L;

    /**
     * Neo4j 5.26 uses the message as a format string, so a percent sign must be doubled. 2026.08 does not. Releases in
     * between count as 5.26: a doubled sign is harmless, while a single one can replace the error with an internal one.
     */
    private static final boolean FORMATS_MESSAGES =
            !keepsMessages(Status.class.getPackage().getImplementationVersion());

    private final transient Status status;

    private CallFailure(Status status, String message) {
        super(FORMATS_MESSAGES ? message.replace("%", "%%") : message);
        this.status = status;
    }

    private static boolean keepsMessages(@Nullable String version) {
        return version != null && version.matches("\\d{4}\\..*") && version.compareTo("2026.08") >= 0;
    }

    public static RuntimeException badInput(String message) {
        return new CallFailure(Status.Statement.ArgumentError, message);
    }

    /** The error for a node that the call needs and that has been deleted meanwhile. Drivers retry on this code. */
    public static RuntimeException deleted(String what) {
        return new CallFailure(
                Status.Transaction.Outdated, what + " was deleted while the query ran. Retry the transaction.");
    }

    public static RuntimeException outOfTime(String message) {
        return new CallFailure(Status.Procedure.ProcedureTimedOut, message);
    }

    /** The error for a failure that is neither bad input nor a timeout. Drivers do not retry on this code. */
    public static RuntimeException failed(String message) {
        return new CallFailure(Status.Procedure.ProcedureCallFailed, message);
    }

    public static RuntimeException constraintViolated(String message) {
        return new CallFailure(Status.Schema.ConstraintValidationFailed, message);
    }

    static RuntimeException databaseStopping() {
        return new CallFailure(Status.General.DatabaseUnavailable, "The call ended because the database is stopping.");
    }

    @Override
    public Status status() {
        return status;
    }
}
