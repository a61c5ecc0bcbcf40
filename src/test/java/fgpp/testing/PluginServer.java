package fgpp.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/**
 * A Neo4j on loopback that loads the packaged jar from a plugin folder, with the sandbox on, and is called over Bolt.
 * For {@code *IT} classes, which run after the jar is built.
 */
public final class PluginServer implements AutoCloseable {
    /** Settings that the running Neo4j lacks are skipped: some exist only in newer releases. */
    private static final Map<String, String> SETTINGS = Map.of(
            "dbms.usage_report.enabled", "false",
            "client.allow_telemetry", "false",
            "server.bolt.telemetry.enabled", "false",
            "dbms.fleet_manager.enabled", "false",
            "server.fleet_discovery.enabled", "false",
            "server.memory.pagecache.size", "128m",
            "db.tx_log.preallocate", "false",
            "db.query.default_language", "CYPHER_25",
            "db.transaction.monitor.check.interval", "50ms");

    private static PluginServer shared;

    private final Path home;
    private final Neo4j neo4j;
    private final Driver driver;
    private boolean stopped;

    private PluginServer(List<Path> jars, Map<String, String> settings) throws IOException {
        home = Files.createTempDirectory("fgpp-server");
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        for (Path jar : jars) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
        Neo4jBuilder builder = Neo4jBuilders.newInProcessBuilder(home)
                .withDisabledServer()
                .withConfig(GraphDatabaseSettings.plugin_dir, plugins);
        Map<String, Setting<Object>> declared = Config.defaults().getDeclaredSettings();
        Map<String, String> all = new HashMap<>(SETTINGS);
        all.keySet().retainAll(declared.keySet());
        all.put(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period.name(), "0");
        all.putAll(settings);
        all.forEach((name, value) -> {
            SettingImpl<Object> setting = (SettingImpl<Object>) Objects.requireNonNull(declared.get(name), name);
            builder.withConfig(setting, setting.parse(value));
        });
        neo4j = builder.build();
        driver = GraphDatabase.driver(neo4j.boltURI(), AuthTokens.none());
    }

    /** The one server that test classes share, emptied of data. Starting one takes seconds. Never close it. */
    public static synchronized PluginServer shared() {
        if (shared == null) {
            shared = start(Map.of());
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        shared.clear();
        return shared;
    }

    /** A server of the caller's own, with settings as {@code neo4j.conf} has them. */
    public static PluginServer start(Map<String, String> settings) {
        return start(List.of(packagedJar()), settings);
    }

    public static PluginServer start(List<Path> jars, Map<String, String> settings) {
        try {
            return new PluginServer(jars, settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path packagedJar() {
        return Path.of(Objects.requireNonNull(System.getProperty("fgpp.jar"), "run *IT classes with mvn verify"));
    }

    public String neo4jVersion() {
        return run("CALL dbms.components() YIELD versions RETURN versions[0]")
                .get(0)
                .get(0)
                .asString();
    }

    public URI boltUri() {
        return neo4j.boltURI();
    }

    public Driver driver() {
        return driver;
    }

    /** The embedded API, for loading large graphs and for looking at what a call left behind. */
    public GraphDatabaseService database() {
        return neo4j.defaultDatabaseService();
    }

    public List<Record> run(String query) {
        return run(query, Map.of());
    }

    /** The only row of a query. */
    public Record one(String query) {
        List<Record> rows = run(query);
        assertEquals(1, rows.size(), query);
        return rows.get(0);
    }

    /** The error that a query must end in. */
    public Neo4jException failure(String query) {
        return failure(query, Map.of());
    }

    public Neo4jException failure(String query, Map<String, Object> parameters) {
        return assertThrows(Neo4jException.class, () -> run(query, parameters), query);
    }

    /** Runs a query in a transaction of its own, with no retry. */
    public List<Record> run(String query, Map<String, Object> parameters) {
        try (Session session = driver.session()) {
            return session.run(query, parameters).list();
        }
    }

    /** Runs {@code action} with one of Neo4j's dynamic settings changed. */
    public <T> void with(Setting<T> setting, T value, Runnable action) {
        Config config = ((GraphDatabaseAPI) database()).getDependencyResolver().resolveDependency(Config.class);
        T earlier = config.get(setting);
        config.setDynamic(setting, value, "test");
        try {
            action.run();
        } finally {
            config.setDynamic(setting, earlier, "test");
        }
    }

    /** Deletes all data, constraints and indexes, except the lookup indexes that a new database has. */
    public void clear() {
        run("SHOW CONSTRAINTS YIELD name")
                .forEach(row -> run("DROP CONSTRAINT `" + row.get(0).asString() + "`"));
        run("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP'")
                .forEach(row -> run("DROP INDEX `" + row.get(0).asString() + "`"));
        run("MATCH (n) DETACH DELETE n");
    }

    /** Shuts the databases down, as stopping the server does, under whatever still runs. */
    public void stop() {
        if (!stopped) {
            stopped = true;
            neo4j.close();
        }
    }

    @Override
    public void close() {
        driver.close();
        stop();
        try {
            FileUtils.deleteDirectory(home);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
