package fgpp.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry of {@code ./demo}. */
@Command(
        name = "./demo",
        description = "Runs a few calls on a sample graph in an embedded Neo4j, and exits.",
        sortOptions = false)
public final class Demo implements Callable<Integer> {
    private static final int HTTP_PORT = 7474;
    private static final int BOLT_PORT = 7687;

    @Option(names = "--serve", description = "Instead, start a Neo4j server with Browser on this machine only.")
    boolean serve;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The server's HTTP port. Default: 7474. Bolt's moves with it, from 7687.")
    @Nullable
    Integer port;

    @Option(names = "--home", paramLabel = "FOLDER", description = "Where the server keeps its data. Default: .demo")
    @Nullable
    Path home;

    @Option(
            names = "--password",
            paramLabel = "SECRET",
            arity = "0..1",
            interactive = true,
            prompt = "Password for the user neo4j: ",
            description = "Make the server ask for the user neo4j and this password. With no value, you are prompted"
                    + " for it. Default: no password.")
    @Nullable
    String password;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Demo() {}

    public static void main(String[] args) {
        // Neo4j copies the system properties into its debug.log, and this one would bring the password along.
        System.setProperty("sun.java.command", Demo.class.getName());
        System.exit(new CommandLine(new Demo())
                .setExpandAtFiles(false) // A password may begin with @.
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof Refusal)) {
                        throw failure;
                    }
                    System.err.println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Project project =
                new Project(Path.of(System.getProperty("fgpp.root")), Path.of(System.getProperty("fgpp.jar")));
        if (serve) {
            int http = port == null ? HTTP_PORT : port;
            Path folder = home == null ? project.root().resolve(".demo") : home;
            Password login = password == null ? null : new Password(password);
            new Server(project, folder.toAbsolutePath().normalize(), http, http + BOLT_PORT - HTTP_PORT, login).run();
        } else if (port != null || home != null || password != null) {
            throw new Refusal("--port, --home and --password are for the server; add --serve.");
        } else {
            Tour.run(project);
        }
        return CommandLine.ExitCode.OK;
    }
}
