package fgpp.projection;

import fgpp.host.Ids;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * A guess at the store's size, from looking up a few relationship ids. Neo4j's exact counts are no alternative: each
 * walks all of the transaction's uncommitted changes, and under a restricted role it scans the store.
 *
 * @param ids about how many ids the store has handed out
 * @param live about how many relationships the caller can see
 * @param wanted about how many of those have a wanted type
 */
record StoreEstimate(double ids, double live, double wanted) {
    private static final long FEWEST_IDS = 256;

    /**
     * No store that counts its ids up from 0 gets this far. One with larger ids builds them from several parts, as the
     * block format does, so they say nothing of its size and an invented one may be malformed.
     */
    private static final long MOST_IDS = 1L << 40;

    /**
     * The search for the last id starts from {@code knownId}, and so passes over any unused ids below that. Null, with
     * nothing looked up, if that id shows that the store does not count its ids up.
     */
    static @Nullable StoreEstimate of(
            Transaction transaction, long knownId, int samples, Predicate<Relationship> isWanted) {
        if (knownId >= MOST_IDS) {
            return null;
        }
        long low = Math.max(FEWEST_IDS, knownId);
        while (4 * low < MOST_IDS && (inUse(transaction, 2 * low) || inUse(transaction, 3 * low))) {
            low *= 2;
        }
        long ids = inUse(transaction, low + low / 2) ? low + low / 2 : low;
        int live = 0;
        int wanted = 0;
        for (int sample = 0; sample < samples; sample++) {
            Relationship found = Ids.relationship(transaction, (long) ((sample + 0.5) / samples * ids));
            if (found != null) {
                live++;
                wanted += test(isWanted, found) ? 1 : 0;
            }
        }
        // The last id is between this one and 1.5 times it.
        double total = 1.2 * ids;
        return new StoreEstimate(total, total * live / samples, total * wanted / samples);
    }

    private static boolean inUse(Transaction transaction, long id) {
        return Ids.relationship(transaction, id) != null;
    }

    private static boolean test(Predicate<Relationship> isWanted, Relationship relationship) {
        try {
            return isWanted.test(relationship);
        } catch (NotFoundException deleted) {
            return false;
        }
    }
}
