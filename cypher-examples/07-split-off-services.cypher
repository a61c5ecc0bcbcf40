// Which four services can move to a new team with the fewest ties to the rest?
//
// Made-up data: who calls whom, and from how many places in the code.

UNWIND [
  ['web', 'cart', 9], ['web', 'search', 7], ['web', 'users', 8], ['cart', 'catalog', 6], ['cart', 'orders', 7],
  ['search', 'catalog', 9], ['orders', 'users', 5], ['orders', 'stock', 6], ['stock', 'catalog', 5],
  ['orders', 'billing', 3], ['billing', 'orders', 1], ['billing', 'invoices', 8], ['billing', 'ledger', 7],
  ['invoices', 'tax', 6], ['ledger', 'tax', 2], ['invoices', 'users', 1], ['users', 'mail', 4], ['orders', 'mail', 3]
] AS call
MERGE (a:Service {name: call[0]})
MERGE (b:Service {name: call[1]})
CREATE (a)-[:CALLS {sites: call[2]}]->(b);

// By default direction is ignored. The aggregation SUM adds up the calls both ways between two services. Without
// connected, a min cut tends to collect unrelated services that have few calls.
CALL fgpp.minKCut(4, {
  nodeLabels: 'Service', relationshipTypes: 'CALLS', relationshipWeightProperty: 'sites', aggregation: 'SUM', connected: true
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS services, objective AS ties, status;
// | services                       | ties | status  |
// | billing, invoices, ledger, tax | 5    | OPTIMAL |

// Which calls would cross the new border?
CALL fgpp.minKCut(4, {nodeLabels: 'Service', relationshipWeightProperty: 'sites', connected: true})
YIELD nodes
MATCH (a:Service)-[call:CALLS]->(b:Service)
WHERE (a IN nodes) <> (b IN nodes)
RETURN a.name AS caller, b.name AS callee, call.sites AS sites
ORDER BY caller;
// | caller   | callee  | sites |
// | billing  | orders  | 1     |
// | invoices | users   | 1     |
// | orders   | billing | 3     |

// Which connected four could be deployed first, because they call the rest least? With the orientation NATURAL, only the
// calls that leave the group count. Calls into it are free.
CALL fgpp.minKCut(4, {
  nodeLabels: 'Service', relationshipWeightProperty: 'sites', orientation: 'NATURAL', connected: true
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS services, objective AS callsOut, status;
// | services                   | callsOut | status  |
// | invoices, mail, tax, users | 0        | OPTIMAL |
