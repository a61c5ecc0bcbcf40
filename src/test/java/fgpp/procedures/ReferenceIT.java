package fgpp.procedures;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.arguments.Key;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Status;
import fgpp.testing.PluginServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Keeps the reference pages in step with {@code SHOW PROCEDURES}. */
class ReferenceIT {
    private final String page =
            Files.readString(Path.of("docs/procedures.md")) + Files.readString(Path.of("docs/results.md"));
    private final String distancesPage = Files.readString(Path.of("docs/distances.md"));
    private final List<Record> procedures =
            PluginServer.shared().run("SHOW PROCEDURES YIELD * WHERE name STARTS WITH 'fgpp.'");

    ReferenceIT() throws IOException {}

    /** The cells of the first table under a heading, without its header and without backticks. */
    private List<List<String>> table(String heading) {
        return table(page, heading);
    }

    private static List<List<String>> table(String text, String heading) {
        return text.lines()
                .dropWhile(line -> !line.matches("#+ " + heading))
                .dropWhile(line -> !line.startsWith("|"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> List.of(line.replace("`", "").substring(1).strip().split(" *\\| *")))
                .toList();
    }

    private List<String> firstColumn(String heading) {
        return table(heading).stream().map(row -> row.get(0)).toList();
    }

    private static String name(Record procedure) {
        return procedure.get("name").asString();
    }

    @Test
    void listsEveryProcedureWithItsArguments() {
        Set<String> documented = Stream.of(page, distancesPage)
                .flatMap(text -> table(text, "Procedures").stream())
                .map(row -> row.get(0))
                .flatMap(call -> Stream.of("", ".stream", ".write").map(form -> call.replace("(", form + "(")))
                .collect(toSet());
        Set<String> shown = procedures.stream()
                .map(procedure -> name(procedure) + "("
                        + String.join(", ", procedure.get("argumentDescription").asList(ReferenceIT::argument)) + ")")
                .collect(toSet());
        assertEquals(documented, shown);
        assertEquals(30, shown.size());
    }

    private static String argument(Value argument) {
        return argument.get("name").asString() + (argument.containsKey("default") ? " = {}" : "");
    }

    @Test
    void listsEachFormsColumnsWithTheirTypes() {
        for (Record procedure : procedures) {
            boolean writes = name(procedure).endsWith(".write");
            List<List<String>> rows =
                    new ArrayList<>(table(name(procedure).endsWith(".stream") ? "`.stream`" : "Plain"));
            if (writes) {
                rows.addAll(table("`.write`"));
            }
            rows.addAll(table("The last columns"));
            adaptToDistances(rows, name(procedure));
            assertEquals(
                    rows.stream().map(row -> row.get(0) + " " + row.get(1)).toList(),
                    procedure
                            .get("returnDescription")
                            .asList(column -> column.get("name").asString() + " "
                                    + column.get("type").asString()),
                    name(procedure));
            assertEquals(writes ? "WRITE" : "READ", procedure.get("mode").asString());
        }
    }

    private void adaptToDistances(List<List<String>> columns, String procedure) {
        if (table(distancesPage, "Procedures").stream()
                .noneMatch(row -> row.get(0).startsWith("fgpp." + procedure.split("\\.", -1)[1] + "("))) {
            return;
        }
        Predicate<List<String>> ofEdges = column -> column.get(0).matches("(?i).*(inner|cut)Weight");
        int place = (int) columns.stream().takeWhile(ofEdges.negate()).count();
        columns.removeIf(ofEdges);
        if (procedure.contains("maxMinDistance")) {
            columns.removeIf(column -> column.get(0).equals("nodeWeight"));
        } else {
            columns.addAll(
                    place,
                    table(distancesPage, "Columns").stream()
                            .filter(row -> row.get(2).equals(".stream") == procedure.endsWith(".stream"))
                            .toList());
        }
    }

    @Test
    void listsEveryKeyStatusAndAlgorithm() {
        assertEquals(Arrays.stream(Key.values()).map(Key::toString).toList(), firstColumn("Config"));
        assertEquals(Arrays.stream(Status.values()).map(Status::name).toList(), firstColumn("Status"));
        Arrays.stream(Algorithm.values())
                .forEach(each -> assertTrue(page.contains("`'" + each.word() + "'`"), each.word()));
    }

    @Test
    void theServerDescribesEverything() {
        for (Record procedure : procedures) {
            assertTrue(procedure.get("description").asString().contains("k counts chosen nodes"), name(procedure));
            List<String> descriptions = new ArrayList<>();
            for (String part : List.of("returnDescription", "argumentDescription")) {
                descriptions.addAll(procedure
                        .get(part)
                        .asList(item -> item.get("description").asString()));
            }
            assertFalse(descriptions.contains(""), name(procedure));
            String config = descriptions.get(descriptions.size() - 1);
            Arrays.stream(Key.values()).forEach(key -> assertTrue(config.contains(" " + key), key.toString()));
        }
    }
}
