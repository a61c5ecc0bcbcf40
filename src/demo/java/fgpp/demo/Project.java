package fgpp.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.neo4j.graphdb.GraphDatabaseService;

/** What the demo takes from the checkout: the built plugin and the sample graph. */
record Project(Path root, Path jar) {
    /**
     * Copies the jar under a name without its version, so that a folder from an earlier run never holds two plugins.
     */
    void installPlugin(Path home) throws IOException {
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        Files.copy(jar, plugins.resolve("fgpp.jar"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Runs the first example's first statement, which ends at the first semicolon that ends a line. */
    void loadSample(GraphDatabaseService database) throws IOException {
        String script = Files.readString(root.resolve("cypher-examples/01-load-sample.cypher"));
        database.executeTransactionally(script.split(";\\R", 2)[0]);
    }
}
