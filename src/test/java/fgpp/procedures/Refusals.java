package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.neo4j.driver.exceptions.Neo4jException;

/** What every message to a caller must be like. {@code parts} are the texts that it must have, joined by " &amp; ". */
final class Refusals {
    private Refusals() {}

    static void assertRefusal(Neo4jException failure, String parts) {
        assertEquals("Neo.ClientError.Statement.ArgumentError", failure.code(), failure.getMessage());
        assertSays(failure.getMessage(), parts);
    }

    static void assertSays(String message, String parts) {
        for (String part : parts.split(" & ")) {
            assertTrue(message.contains(part), () -> "no \"" + part + "\" in: " + message);
        }
        assertFalse(message.matches("(?s).*(java\\.|org\\.neo4j|Exception).*"), message);
        assertTrue(message.length() < 600, message);
    }
}
