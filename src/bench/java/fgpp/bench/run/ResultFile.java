package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseFile;
import fgpp.bench.cases.Known;
import fgpp.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes outcomes as a table that {@link CaseFile} reads back as their cases. */
public final class ResultFile {
    private ResultFile() {}

    public static void write(Path file, List<Outcome> outcomes) {
        List<String> lines = new ArrayList<>();
        lines.add(String.join("\t", CaseFile.COLUMNS));
        for (Outcome outcome : outcomes) {
            Case asked = outcome.asked();
            lines.add(String.join(
                    "\t",
                    cell(asked.graph()),
                    asked.weighted() ? "yes" : "no",
                    asked.problem().toString(),
                    String.valueOf(asked.k()),
                    asked.known() == Known.NONE ? "" : String.valueOf(asked.value()),
                    asked.known().toString(),
                    cell(asked.source()),
                    outcome.status().name(),
                    String.valueOf(outcome.objective()),
                    String.valueOf(outcome.bound()),
                    String.format(Locale.ROOT, "%.4f", outcome.seconds()),
                    String.valueOf(outcome.peakBytes()),
                    Objects.toString(asked.metric(), ""),
                    asked.connected() ? "yes" : "no"));
        }
        try {
            Files.write(file, lines);
        } catch (IOException failure) {
            throw new BadInputException("--out " + file + " cannot be written; name a file in an existing folder");
        }
    }

    /** Quotes a name that would otherwise read back as a comment, as two cells or without its quotes. */
    private static String cell(String name) {
        boolean plain = !name.startsWith("#") && name.indexOf('\t') < 0 && name.indexOf('"') < 0;
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
