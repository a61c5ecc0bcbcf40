// Which four traders praise each other, while outsiders distrust them?
//
// Made-up data: 60 traders who rate one another from -10 to 10. Two groups of four give each other high ratings. The
// others agree with the first group, and rate the second one badly.

UNWIND range(1, 60) AS id
CREATE (:Trader {id: id});

WITH [5, 20, 35, 50] AS honest, [8, 23, 41, 57] AS ring
MATCH (a:Trader), (b:Trader)
WITH a, b, CASE
  WHEN a = b THEN null
  WHEN a.id IN honest AND b.id IN honest THEN 10
  WHEN a.id IN ring AND b.id IN ring THEN 9
  WHEN (a.id + 3 * b.id) % 13 = 0 THEN CASE WHEN b.id IN ring THEN -6 ELSE 1 + a.id % 4 END
END AS rating
WHERE rating IS NOT NULL
CREATE (a)-[:RATED {rating: rating}]->(b);

// The densest subgraph looks only at the ratings inside a group, so it finds the honest group and not the ring.
CALL fgpp.densestSubgraph(4, {nodeLabels: 'Trader', relationshipWeightProperty: 'rating'})
YIELD nodes, innerWeight
RETURN COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } AS traders, innerWeight AS inside;
// | traders       | inside |
// | 5, 20, 35, 50 | 120    |

// So maximise the ratings inside minus the ratings that the group receives from outside. With the orientation REVERSE,
// the cut counts only relationships that enter the group, so the ratings that it hands out cannot disguise it.
// Without minPairWeight, the answer on a real market is its four most distrusted traders, who are strangers to each
// other. With it, the ratings that any two members give each other must add up to at least 10.
CALL fgpp.solve(1, -1, 'max', 4, null, {
  nodeLabels: 'Trader', relationshipWeightProperty: 'rating', orientation: 'REVERSE', minPairWeight: 10
})
YIELD nodes, innerWeight, cutWeight, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } AS traders, innerWeight AS inside,
  cutWeight AS fromOutside, status;
// | traders       | inside | fromOutside | status  |
// | 8, 23, 41, 57 | 108    | -102        | OPTIMAL |
