// Which groups of four accounts share the most cards and devices?
//
// Synthetic data: 300 accounts, where neighbours share a card or a device as a household would, and two planted rings.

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

// No relationship joins two accounts, and none need be stored: Cypher derives one pair for each thing shared, and
// COUNT makes the number of them the weight. With connected, two unrelated pairs cannot pass for one ring.
MATCH (a:Account)-[:USES]->(:Card|Device)<-[:USES]-(b:Account)
WHERE a.id < b.id
WITH collect([a, b]) AS pairs
CALL fgpp.densestSubgraph(4, {relationships: pairs, aggregation: 'COUNT', connected: true, topN: 2})
YIELD rank, nodes, objective, status
RETURN rank, COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } AS accounts, objective AS shared, status;
// | rank | accounts          | shared | status  |
// | 1    | 17, 88, 140, 263  | 24     | OPTIMAL |
// | 2    | 41, 105, 199, 230 | 18     | OPTIMAL |
