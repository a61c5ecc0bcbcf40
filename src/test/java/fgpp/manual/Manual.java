package fgpp.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that make up the manual. */
final class Manual {
    private Manual() {}

    /** In the order in which they run. */
    static List<Path> examples() throws IOException {
        return files("cypher-examples", ".cypher");
    }

    static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md")), files("docs", ".md").stream())
                .toList();
    }

    /** The text of each of a page's code blocks in that language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
