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

// No stored relationship joins two accounts, so sharedLabels joins those that use the same cards or devices. A plain count
// of those would pick the busiest accounts. JACCARD weighs a pair by the share of its cards and devices that both use.
// minShared drops the pairs that share a single one, and connected keeps two unrelated pairs from counting as one ring.
CALL fgpp.densestSubgraph(4, {
  nodeLabels: 'Account', sharedLabels: ['Card', 'Device'], metric: 'JACCARD', minShared: 2, connected: true, topN: 2
})
YIELD rank, nodes, objective, status
RETURN rank, COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } AS accounts,
  round(objective / 6, 2) AS meanShare, status;
// | rank | accounts          | meanShare | status  |
// | 1    | 17, 88, 140, 263  | 0.5       | OPTIMAL |
// | 2    | 41, 105, 199, 230 | 0.43      | OPTIMAL |

// What does the first ring look like? With virtualRelationships, the derived edges come back as relationships that are
// not stored. Return nodes and relationships instead of their sizes, and Browser draws the ring.
CALL fgpp.densestSubgraph(4, {
  nodeLabels: 'Account', sharedLabels: ['Card', 'Device'], metric: 'JACCARD', minShared: 2, connected: true,
  virtualRelationships: true
})
YIELD nodes, relationships
RETURN size(nodes) AS accounts, size(relationships) AS links;
// | accounts | links |
// | 4        | 6     |
