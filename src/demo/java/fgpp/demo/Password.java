package fgpp.demo;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.commandline.admin.security.SetInitialPasswordCommand;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import picocli.CommandLine;

/** The password of the demo server's one user. Each start sets it, whatever the folder's earlier password was. */
final class Password {
    static final String USER = "neo4j";

    /** The user picks the length. Neo4j's default would refuse fewer than eight characters. */
    static final String MINIMUM_LENGTH = "dbms.security.auth_minimum_password_length";

    private final String secret;

    Password(String secret) {
        if (secret.isBlank()) {
            throw new Refusal("--password is empty. Give one, or leave the flag out to run without a password.");
        }
        this.secret = secret;
    }

    /**
     * Runs {@code neo4j-admin dbms set-initial-password} before the server starts, so that Neo4j's well-known default
     * password is never accepted. Neo4j ignores this once the folder has had a password.
     */
    void setAsInitial(Path home) throws IOException {
        Path conf = Files.createTempDirectory(home, "conf");
        Path file = Files.writeString(conf.resolve("neo4j.conf"), MINIMUM_LENGTH + "=1\n");
        try (PrintStream silent = new PrintStream(OutputStream.nullOutputStream());
                DefaultFileSystemAbstraction files = new DefaultFileSystemAbstraction()) {
            SetInitialPasswordCommand command =
                    new SetInitialPasswordCommand(new ExecutionContext(home, conf, silent, System.err, files));
            new CommandLine(command).setExpandAtFiles(false).parseArgs("--", secret);
            command.execute();
        } finally {
            Files.delete(file);
            Files.delete(conf);
        }
    }

    /** Replaces the password that an earlier start left in the folder. */
    void setOn(DatabaseManagementService neo4j) {
        neo4j.database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)
                .executeTransactionally(
                        "CREATE OR REPLACE USER $user SET PASSWORD $secret CHANGE NOT REQUIRED",
                        Map.of("user", USER, "secret", secret));
    }
}
