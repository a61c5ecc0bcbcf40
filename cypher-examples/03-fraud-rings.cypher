// Which groups of four accounts share the most cards and devices?
//
// Made-up data: 300 accounts and two planted rings. Accounts with consecutive ids share a card or a device, as a
// household would.

UNWIND range(1, 300) AS id
CREATE (account:Account {id: id})
MERGE (card:Card {id: 'card-' + id / 2})
MERGE (device:Device {id: 'device-' + id / 3})
CREATE (account)-[:USES]->(card), (account)-[:USES]->(device);

UNWIND [
  {accounts: [17, 88, 140, 263], cards: ['card-a', 'card-b', 'card-c'], device: 'device-a'},
  {accounts: [41, 105, 199, 230], cards: ['card-d', 'card-e'], device: 'device-b'}
] AS ring
CREATE (device:Device {id: ring.device})
WITH ring, device
MATCH (account:Account) WHERE account.id IN ring.accounts
CREATE (account)-[:USES]->(device)
FOREACH (id IN ring.cards | MERGE (card:Card {id: id}) CREATE (account)-[:USES]->(card));

// No stored relationship joins two accounts, so the query lists a pair of accounts once for each thing that they share.
// The aggregation COUNT turns the number of listings into the pair's weight. The key connected keeps two unrelated pairs
// from being returned as one ring.
MATCH (a:Account)-[:USES]->(:Card|Device)<-[:USES]-(b:Account)
WHERE a.id < b.id
WITH collect([a, b]) AS pairs
CALL fgpp.densestSubgraph(4, {relationships: pairs, aggregation: 'COUNT', connected: true, topN: 2})
YIELD rank, nodes, objective, status
RETURN rank, COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } AS accounts, objective AS shared, status;
// | rank | accounts          | shared | status  |
// | 1    | 17, 88, 140, 263  | 24     | OPTIMAL |
// | 2    | 41, 105, 199, 230 | 18     | OPTIMAL |

// What does the first ring look like? With virtualRelationships, the derived edges come back as relationships that are
// not stored. Return nodes and relationships instead of their sizes, and Browser draws the ring.
MATCH (a:Account)-[:USES]->(:Card|Device)<-[:USES]-(b:Account)
WHERE a.id < b.id
WITH collect([a, b]) AS pairs
CALL fgpp.densestSubgraph(4, {relationships: pairs, aggregation: 'COUNT', virtualRelationships: true})
YIELD nodes, relationships
RETURN size(nodes) AS accounts, size(relationships) AS links;
// | accounts | links |
// | 4        | 6     |
