package fgpp.bench.cases;

import fgpp.bench.text.NodeFile;
import fgpp.problem.BadInputException;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Quota;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state quotas on categories. A picocli mixin. */
public final class QuotaOptions {
    @Option(names = "--at-least", split = ",", paramLabel = "CATEGORY=N", description = "At least N of a category.")
    Map<String, Integer> least = new LinkedHashMap<>();

    @Option(names = "--at-most", split = ",", paramLabel = "CATEGORY=N", description = "At most N of a category.")
    public Map<String, Integer> most = new LinkedHashMap<>();

    @Option(names = "--cap", paramLabel = "N", description = "At most N of each category.")
    @Nullable
    Integer cap;

    public boolean given() {
        return cap != null || !least.isEmpty() || !most.isEmpty();
    }

    public Instance instance(Case asked, Graph graph, NodeFile nodes) {
        List<Quota> quotas = new ArrayList<>();
        List<String> words = new ArrayList<>();
        least.forEach((category, count) -> {
            quotas.add(
                    new Quota(nodes.category(category), null, checked("--at-least", count), Double.POSITIVE_INFINITY));
            words.add("at least " + count + " " + category);
        });
        most.forEach((category, count) -> {
            quotas.add(
                    new Quota(nodes.category(category), null, Double.NEGATIVE_INFINITY, checked("--at-most", count)));
            words.add("at most " + count + " " + category);
        });
        if (cap != null) {
            if (nodes.categories().isEmpty()) {
                throw new BadInputException(
                        "--cap needs categories, and " + nodes.file() + " has none; choose graphs with --graph");
            }
            quotas.addAll(QuotaKind.caps(nodes, checked("--cap", cap)));
            words.add("at most " + cap + " a category");
        }
        return Instance.of(
                graph, asked.under(String.join(", ", words)), new Constraints(new int[0], new int[0], false, quotas));
    }

    private static int checked(String flag, int count) {
        if (count < 0) {
            throw new BadInputException(flag + " has the count " + count + "; use a whole number from 0");
        }
        return count;
    }
}
