package fgpp.host;

import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;

/** The one place that asks Neo4j which columns a query yields, since that API is not documented. */
public final class YieldedColumns {
    private YieldedColumns() {}

    /** A caller other than Cypher sees every column. */
    public static boolean include(ProcedureCallContext caller, String column) {
        return !caller.isCalledFromCypher() || caller.outputFields().anyMatch(column::equals);
    }
}
