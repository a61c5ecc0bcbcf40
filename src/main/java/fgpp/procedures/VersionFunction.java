package fgpp.procedures;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** {@code fgpp.version()}. */
public class VersionFunction {
    private static final String VERSION = readVersion();

    @UserFunction("fgpp.version")
    @Description("The version of the FGPP plugin.")
    public String version() {
        return VERSION;
    }

    private static String readVersion() {
        try (InputStream in = VersionFunction.class.getResourceAsStream("/fgpp/plugin.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return Objects.requireNonNull(properties.getProperty("version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
