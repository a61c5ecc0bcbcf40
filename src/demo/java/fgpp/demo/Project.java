package fgpp.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.neo4j.graphdb.GraphDatabaseService;

/** What the demo takes from the checkout: the built plugin and the sample graph. */
record Project(Path root, Path jar) {
    /** Under one name for every version, so that a kept folder never holds two. */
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
