// Which ring does a flagged customer belong to, going by the phones that they log in from?
//
// Made-up data: 200 customers with a phone each, a kiosk that every fifth one has used, and a ring of five who pass three
// phones around. Customer 10 is in the ring, and also shares two phones with a partner, customer 11.

CREATE (kiosk:Phone {id: 'kiosk'})
FOREACH (id IN range(1, 200) |
  CREATE (customer:Customer {id: id})-[:LOGGED_IN]->(:Phone {id: 'own-' + id})
  FOREACH (once IN CASE WHEN id % 5 = 0 THEN [1] END | CREATE (customer)-[:LOGGED_IN]->(kiosk)));

UNWIND [[[10, 37, 82, 121, 166], ['ring-a', 'ring-b', 'ring-c']], [[10, 11], ['own-10', 'own-11']]] AS sharing
MATCH (customer:Customer) WHERE customer.id IN sharing[0]
UNWIND sharing[1] AS id
MERGE (phone:Phone {id: id})
MERGE (customer)-[:LOGGED_IN]->(phone);

// maxHops keeps the ring to customers who share phones with the flagged one, and reads no others. Without minShared, the
// 40 users of the kiosk would be the densest group. JACCARD discounts customers who use many phones. 'AVERAGE' lets the
// call choose the size, and leaves out the partner, who has no tie to the rest of the ring.
MATCH (flagged:Customer {id: 10})
CALL fgpp.densestSubgraph({prefer: 'AVERAGE'}, {
  nodeLabels: 'Customer', sharedLabels: 'Phone', metric: 'JACCARD', minShared: 2, include: flagged, maxHops: 1
})
YIELD nodes, status
// The evidence is the phones that the flagged customer shares with the ring. A ring of one means that there is none.
RETURN COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } AS ring,
  COLLECT {
    MATCH (flagged)-[:LOGGED_IN]->(phone)<-[:LOGGED_IN]-(other) WHERE other IN nodes
    RETURN DISTINCT phone.id AS id ORDER BY id
  } AS phones, status;
// | ring                 | phones                 | status  |
// | 10, 37, 82, 121, 166 | ring-a, ring-b, ring-c | OPTIMAL |
