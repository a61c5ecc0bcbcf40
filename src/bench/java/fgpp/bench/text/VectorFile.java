package fgpp.bench.text;

import fgpp.problem.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads vectors: one on each line, with no header. */
public final class VectorFile {
    private VectorFile() {}

    public static double[][] read(Path file) {
        List<double[]> vectors = new ArrayList<>();
        DelimitedFile.read(file, VectorFile::checkComment, cells -> {
            if (!vectors.isEmpty() && cells.size() != vectors.get(0).length) {
                throw new BadInputException("the row has " + cells.size() + " numbers and the first has "
                        + vectors.get(0).length + "; give every vector the same length");
            }
            vectors.add(cells.stream()
                    .mapToDouble(cell -> DelimitedFile.decimal("a coordinate", cell))
                    .toArray());
        });
        if (vectors.isEmpty()) {
            throw new BadInputException(file + " is empty; write one vector on each line");
        }
        return vectors.toArray(double[][]::new);
    }

    private static void checkComment(String comment) {
        // A spreadsheet's error value, such as #DIV/0!, must not make a vector vanish.
        if (comment.matches("#[^\\s#].*")) {
            throw new BadInputException("'" + comment + "' may be a comment or a vector; start a comment with '# '");
        }
        if (GraphFile.SIZES.matcher(comment).matches()) {
            throw new BadInputException("'" + comment + "' starts an edge list; name a file of vectors, or no metric");
        }
    }
}
