package fgpp.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;
import org.neo4j.server.CommunityBootstrapper;
import org.neo4j.server.NeoBootstrapper;

/**
 * A Neo4j Community server on loopback, with the plugin, the sample graph and Browser. Usage reporting is off.
 *
 * @param password null for a server that asks for none
 */
record Server(
        Project project,
        Path home,
        int httpPort,
        int boltPort,
        @Nullable Password password) {
    private static final String HOST = "127.0.0.1";
    private static final int HIGHEST_PORT = 65_535;

    /** Bolt accepts WebSockets from any origin, and a browser lets any page open one to loopback. */
    private static final String NO_PASSWORD_NOTICE = """

            Warning:   With no password, any program on this machine and any web page that you open can read and
                       change this database. Before you load your own data, restart with: ./demo --serve --password""";

    /** Sends Neo4j's own start-up messages to a file, not the console. */
    private static final String LOGGING = """
            <Configuration status="ERROR">
              <Appenders>
                <File name="File" fileName="${config:server.directories.logs}/neo4j.log">
                  <PatternLayout pattern="%d %-5p %m%n"/>
                </File>
              </Appenders>
              <Loggers>
                <Root level="INFO"><AppenderRef ref="File"/></Root>
              </Loggers>
            </Configuration>
            """;

    /** Serves until the JVM is told to stop; Neo4j's own hook then shuts the database down. */
    void run() throws IOException, InterruptedException {
        if (httpPort < 1 || boltPort < 1 || boltPort > HIGHEST_PORT) {
            throw new Refusal("--port is " + httpPort + "; use 1 to " + (HIGHEST_PORT - (boltPort - httpPort)) + ".");
        }
        requireFree(httpPort, "HTTP");
        requireFree(boltPort, "Bolt");
        prepareHome();
        System.out.println("Starting Neo4j...");
        NeoBootstrapper neo4j = new CommunityBootstrapper();
        if (neo4j.start(home, settings()) != NeoBootstrapper.OK) {
            throw new Refusal("Neo4j did not start; see " + home.resolve("logs/neo4j.log")
                    + ". If another demo is using that folder, stop it or pass --home.");
        }
        if (password != null) {
            password.setOn(neo4j.getDatabaseManagementService());
        }
        GraphDatabaseService database =
                neo4j.getDatabaseManagementService().database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
        if (!database.executeTransactionally("MATCH (n) RETURN 1 LIMIT 1", Map.of(), Result::hasNext)) {
            project.loadSample(database);
        }
        System.out.println(greeting());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("\nStopping Neo4j...")));
        Thread.currentThread().join();
    }

    String greeting() {
        String login = password == null
                ? "press Connect (there is no password)"
                : "connect as " + Password.USER + " with your password,";
        return "\nOpen http://" + HOST + ":" + httpPort + "/browser/, " + login + " and paste:\n\n"
                + Tour.FIRST_QUERY.indent(4)
                + "\nDrivers:   bolt://" + HOST + ":" + boltPort
                + "\nLOAD CSV:  'file:///NAME.csv' reads from " + home.resolve("import")
                + "\nData:      kept in " + home
                + (password == null ? NO_PASSWORD_NOTICE : "")
                + "\nCtrl-C stops the server.";
    }

    private void requireFree(int port, String use) {
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException busy) {
            throw new Refusal("Port " + port + " (" + use + ") is not free: " + busy.getMessage()
                    + ". Stop what uses it, or run: ./demo --serve --port " + (httpPort + 1));
        }
    }

    private void prepareHome() {
        try {
            Files.createDirectories(home.resolve("import"));
            Files.writeString(home.resolve("demo-logs.xml"), LOGGING);
            project.installPlugin(home);
            if (password != null) {
                password.setAsInitial(home);
            }
        } catch (IOException failure) {
            throw new Refusal("Cannot write to " + home + "; pass a writable folder as --home.");
        }
    }

    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        settings.put("server.default_listen_address", HOST);
        settings.put("server.default_advertised_address", HOST);
        Map.of("http", httpPort, "bolt", boltPort).forEach((connector, port) -> {
            settings.put("server." + connector + ".enabled", "true");
            settings.put("server." + connector + ".listen_address", ":" + port);
            settings.put("server." + connector + ".advertised_address", ":" + port);
        });
        settings.put("server.directories.import", "import");
        settings.put("server.logs.user.config", "demo-logs.xml");
        settings.put("server.memory.pagecache.size", "512m");
        settings.put("db.tx_log.preallocate", "false");
        settings.put(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period.name(), "0");
        settings.put("dbms.security.auth_enabled", String.valueOf(password != null));
        settings.put(Password.MINIMUM_LENGTH, "1");
        // With no password, pages from other sites must not be able to read the HTTP API's answers.
        settings.put("dbms.security.http_access_control_allow_origin", "http://" + HOST + ":" + httpPort);
        settings.put("dbms.usage_report.enabled", "false");
        settings.put("client.allow_telemetry", "false");
        settings.put("server.bolt.telemetry.enabled", "false");
        // Browser asks for fonts, news and analytics even with telemetry off. This policy lets it reach only us.
        settings.put(
                "dbms.security.http_static_content_security_policy_header",
                "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob: ws://%1$s http://%1$s; frame-ancestors 'none'"
                        .formatted(HOST + ":" + boltPort));
        return settings;
    }
}
