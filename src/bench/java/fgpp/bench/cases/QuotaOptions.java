package fgpp.bench.cases;

import fgpp.bench.text.NodeFile;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that state quotas on categories. A picocli mixin. */
public final class QuotaOptions {
    @Option(
            names = "--at-least",
            split = ",",
            converter = CountReader.class,
            paramLabel = "CATEGORY=N",
            description = "At least N of a category.")
    List<Count> least = new ArrayList<>();

    @Option(
            names = "--at-most",
            split = ",",
            converter = CountReader.class,
            paramLabel = "CATEGORY=N",
            description = "At most N of a category.")
    List<Count> most = new ArrayList<>();

    @Option(names = "--cap", paramLabel = "N", description = "At most N of each category.")
    @Nullable
    Integer cap;

    /** One quota. A category that is named twice gets both. */
    record Count(String category, int count) {}

    static final class CountReader implements ITypeConverter<Count> {
        @Override
        public Count convert(String text) {
            int sign = text.lastIndexOf('=');
            try {
                return new Count(text.substring(0, sign), Integer.parseInt(text.substring(sign + 1)));
            } catch (IndexOutOfBoundsException | NumberFormatException malformed) {
                throw new TypeConversionException("'" + text + "' is not a category and a whole number, as in NUR=2");
            }
        }
    }

    public boolean given() {
        return cap != null || !least.isEmpty() || !most.isEmpty();
    }

    public Instance instance(Case asked, Graph graph, NodeFile nodes) {
        List<Quota> quotas = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Count each : least) {
            quotas.add(new Quota(
                    nodes.category(each.category()),
                    null,
                    checked("--at-least", each.count()),
                    Double.POSITIVE_INFINITY));
            words.add("at least " + each.count() + " " + each.category());
        }
        for (Count each : most) {
            quotas.add(new Quota(
                    nodes.category(each.category()),
                    null,
                    Double.NEGATIVE_INFINITY,
                    checked("--at-most", each.count())));
            words.add("at most " + each.count() + " " + each.category());
        }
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
