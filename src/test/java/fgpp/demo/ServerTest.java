package fgpp.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** How the server differs with and without a password. {@link DemoIT} starts a real one. */
class ServerTest {
    private static final String AUTHENTICATION = "dbms.security.auth_enabled";

    @Test
    void withoutAPasswordTheServerIsOpenAndSaysWhoCanReachIt() {
        Server server = server(null);
        assertEquals("false", server.settings().get(AUTHENTICATION));
        assertEquals("127.0.0.1", server.settings().get("server.default_listen_address"));
        assertTrue(server.greeting().matches("(?s).*any web page.*--password.*"), server.greeting());
    }

    @Test
    void withAPasswordThereIsNoWarning() {
        Server server = server(new Password("secret"));
        assertEquals("true", server.settings().get(AUTHENTICATION));
        assertFalse(server.greeting().contains("Warning"), server.greeting());
    }

    @Test
    void anEmptyPasswordIsRefused() {
        assertThrows(Refusal.class, () -> new Password(""));
    }

    private static Server server(@Nullable Password password) {
        return new Server(new Project(Path.of("."), Path.of("fgpp.jar")), Path.of("home"), 7474, 7687, password);
    }
}
