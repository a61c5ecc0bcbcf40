package fgpp.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;

/**
 * A Cypher statement of the manual, with the result that the manual states for it.
 *
 * <p>A result is a table right after the statement: in comments in an example, in Markdown on a page.
 *
 * @param place the file and the line where the statement ends
 * @param stated the table's rows, its headings first; empty if there is no table
 */
record Snippet(String place, String cypher, List<List<String>> stated) {
    /** The statements of a {@code .cypher} file, or of a page's {@code cypher} blocks. */
    static List<Snippet> in(Path file) throws IOException {
        boolean page = file.toString().endsWith(".md");
        List<String> lines = Files.readAllLines(file);
        List<Snippet> snippets = new ArrayList<>();
        StringBuilder cypher = new StringBuilder();
        boolean inCypher = !page;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            boolean fence = page && line.startsWith("```");
            if (fence) {
                inCypher = line.equals("```cypher");
            } else if (inCypher && !line.isEmpty() && !line.startsWith("//")) {
                cypher.append(line).append('\n');
            }
            if (!cypher.isEmpty() && (fence || cypher.toString().endsWith(";\n") || i + 1 == lines.size())) {
                snippets.add(new Snippet(file + ":" + (i + 1), cypher.toString(), tableAfter(lines, i)));
                cypher.setLength(0);
            }
        }
        return snippets;
    }

    /** The same statement, with {@code file} in place of the file that it loads. */
    Snippet loading(Path file) {
        String url = Matcher.quoteReplacement(file.toUri().toString());
        return new Snippet(place, cypher.replaceFirst("file:///[^']+", url), stated);
    }

    private static List<List<String>> tableAfter(List<String> lines, int end) {
        return lines.stream()
                .skip(end + 1L)
                .map(line -> line.strip().replaceFirst("^// *(?=\\|)", ""))
                .dropWhile(line -> line.isEmpty() || line.equals("```"))
                .takeWhile(line -> line.startsWith("|"))
                .filter(line -> !line.matches("[-|: ]+"))
                .map(line -> Arrays.stream(line.substring(1).split("\\|"))
                        .map(Snippet::plain)
                        .toList())
                .toList();
    }

    /** A cell without the marks that only say how it is written: quotes, list brackets and a float's ".0". */
    static String plain(String cell) {
        return cell.replaceAll("[`'\"\\[\\]]|(?<=\\d)\\.0\\b", "").strip();
    }
}
