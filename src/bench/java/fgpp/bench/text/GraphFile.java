package fgpp.bench.text;

import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an edge list. After {@code # nodes N edges M} the ends are numbers below N; after a header with the columns
 * {@code source}, {@code target} and perhaps {@code weight}, they are names.
 */
public final class GraphFile {
    static final Pattern SIZES = Pattern.compile("(?i)#\\s*nodes\\s+(\\d+)\\s+edges\\s+(\\d+)[\\s,;]*");
    private static final List<String> ENDS = List.of("source", "target");
    private static final List<String> COLUMNS = List.of("source", "target", "weight");
    private static final String FIRST_LINE = "start the file with '# nodes N edges M' or 'source,target,weight'";

    private final boolean weighted;
    private final GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
    private final Map<String, Integer> ids = new HashMap<>();
    private List<String> columns = List.of();
    private int statedNodes = -1;
    private int statedEdges;
    private int edges;

    private GraphFile(boolean weighted) {
        this.weighted = weighted;
    }

    /**
     * A graph, and what its file calls its nodes.
     *
     * @param names the number of each name; empty if the file gives numbers
     */
    public record Content(Graph graph, Map<String, Integer> names) {
        /** The node that a cell of another file means. */
        public int node(String cell) {
            Integer node = names.isEmpty()
                    ? Integer.valueOf(numberedNode(cell, graph.nodeCount()))
                    : names.get(DelimitedFile.name(cell));
            if (node == null) {
                throw new BadInputException(
                        "a node is '" + cell + "', which has no edge; spell it as the edge list does");
            }
            return node;
        }
    }

    public static Content read(Path file, boolean weighted) {
        GraphFile reader = new GraphFile(weighted);
        DelimitedFile.read(file, reader::comment, reader::row);
        return new Content(reader.build(file), reader.ids);
    }

    private boolean numbered() {
        return statedNodes >= 0;
    }

    private void comment(String line) {
        Matcher sizes = SIZES.matcher(line);
        if (columns.isEmpty() && sizes.matches()) {
            statedNodes = DelimitedFile.count("the node count", sizes.group(1));
            statedEdges = DelimitedFile.count("the edge count", sizes.group(2));
            columns = COLUMNS;
        } else if (!numbered() && !columns.isEmpty()) {
            throw new BadInputException("'" + line + "' may be a comment or an edge; delete it, or quote the name");
        }
    }

    private void row(List<String> cells) {
        if (columns.isEmpty()) {
            columns = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
            if (!columns.containsAll(ENDS)) {
                throw new BadInputException("the first row is " + cells + "; " + FIRST_LINE);
            }
            for (String column : weighted ? COLUMNS : ENDS) {
                if (columns.indexOf(column) != columns.lastIndexOf(column)) {
                    System.err.println("Warning: the first row " + cells + " has the column '" + column
                            + "' twice. The first is used; rename or delete one.");
                }
            }
            return;
        }
        if (cells.size() > columns.size()) {
            throw new BadInputException("the row " + cells + " has more cells than " + columns);
        }
        double weight = weighted ? DelimitedFile.decimal("weight", cell(cells, "weight")) : 1;
        builder.add(node(cell(cells, "source")), node(cell(cells, "target")), weight);
        edges++;
    }

    private String cell(List<String> cells, String column) {
        int at = columns.indexOf(column);
        if (at < 0 || at >= cells.size() || cells.get(at).isEmpty()) {
            throw new BadInputException("the row " + cells + " has no " + column + "; give every edge one");
        }
        return cells.get(at);
    }

    private int node(String cell) {
        return numbered()
                ? numberedNode(cell, statedNodes)
                : ids.computeIfAbsent(DelimitedFile.name(cell), name -> ids.size());
    }

    private static int numberedNode(String cell, int nodeCount) {
        int node = DelimitedFile.count("a node", cell);
        if (node >= nodeCount) {
            throw new BadInputException("a node is " + node + "; number the nodes from 0 to " + (nodeCount - 1));
        }
        return node;
    }

    private Graph build(Path file) {
        if (columns.isEmpty()) {
            throw new BadInputException(file + " is empty; " + FIRST_LINE);
        }
        if (numbered() && edges != statedEdges) {
            throw new BadInputException(
                    file + " states " + statedEdges + " edges but lists " + edges + "; is it complete?");
        }
        try {
            return builder.build(numbered() ? statedNodes : ids.size());
        } catch (GraphBuilder.DifferingWeightsException twice) {
            throw new BadInputException(file + " joins " + name(twice.node) + " and " + name(twice.other)
                    + " with weights " + twice.weight + " and " + twice.otherWeight + "; list each edge once");
        }
    }

    private String name(int node) {
        return ids.entrySet().stream()
                .filter(entry -> entry.getValue() == node)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(String.valueOf(node));
    }
}
