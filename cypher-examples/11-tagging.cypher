// How do I tag the best groups for later queries, and tag them afresh every night?
//
// The .write form adds tags and never removes one, so clear the old tags first. Do that in a CALL () { ... } subquery.
// A bare MATCH would find no row on the first night, and the procedure would then not be called at all. Clearing and
// tagging are in one statement, so they commit together.

CALL () { MATCH (old:Core) REMOVE old:Core, old.coreRank }
CALL fgpp.densestSubgraph.write(5, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', topN: 2, writeLabel: 'Core', writeProperty: 'coreRank'
})
YIELD rank, status, nodeLabelsWritten
RETURN rank, status, nodeLabelsWritten;
// | rank | status  | nodeLabelsWritten |
// | 1    | OPTIMAL | 5                 |
// | 2    | OPTIMAL | 5                 |

// The next night, with smaller groups: nobody keeps a stale tag.
CALL () { MATCH (old:Core) REMOVE old:Core, old.coreRank }
CALL fgpp.densestSubgraph.write(3, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', topN: 2, writeLabel: 'Core', writeProperty: 'coreRank'
})
YIELD rank, status, nodeLabelsWritten
RETURN rank, status, nodeLabelsWritten;
// | rank | status  | nodeLabelsWritten |
// | 1    | OPTIMAL | 3                 |
// | 2    | OPTIMAL | 3                 |

MATCH (c:Core)
WITH c ORDER BY c.name
RETURN c.coreRank AS rank, collect(c.name) AS names
ORDER BY rank;
// | rank | names                            |
// | 1    | Cosette, Marius, Valjean         |
// | 2    | Combeferre, Courfeyrac, Enjolras |
