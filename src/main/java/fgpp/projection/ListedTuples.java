package fgpp.projection;

import fgpp.arguments.EdgeList;
import fgpp.host.Ids;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.Transaction;

/** Edges given as {@code [a, b]} or {@code [a, b, weight]}. */
record ListedTuples(EdgeList list, double pairWeight, Transaction transaction) implements EdgeSource {
    @Override
    public void forEachListedEnd(LongConsumer visitor) {
        list.forEachTuple(transaction, pairWeight, (a, b, weight) -> {
            visitor.accept(Ids.of(a));
            visitor.accept(Ids.of(b));
        });
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        list.forEachTuple(transaction, pairWeight, (a, b, weight) -> collector.offer(Ids.of(a), Ids.of(b), weight));
    }

    @Override
    public void forEachTuple(LongLongBiConsumer visitor) {
        list.forEachTuple(transaction, pairWeight, (a, b, weight) -> visitor.accept(Ids.of(a), Ids.of(b)));
    }
}
