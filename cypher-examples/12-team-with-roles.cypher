// Which ward team of five has worked together most, has every role, and fits the budget?
//
// Made-up data: 18 members of staff with a role and a cost per shift, and the number of shifts that two have shared.

UNWIND range(1, 18) AS id
WITH id, ['doctor', 'nurse', 'nurse', 'porter', 'nurse', 'doctor'][id % 6] AS role
CREATE (:Staff {id: id, name: role + '-' + id, role: role, cost: {doctor: 900, nurse: 400, porter: 250}[role] + 10 * id});

MATCH (a:Staff), (b:Staff)
WHERE a.id < b.id AND (a.id + b.id) % 3 <> 0
CREATE (a)-[:WORKED_WITH {shifts: 1 + (a.id * b.id * b.id + 7 * a.id) % 41}]->(b);

// The team needs a doctor, two nurses and exactly one porter, and may cost at most 2,800 a shift. The key topN adds
// the runners-up. A maxOverlap of k - 1 lets them differ from an earlier team by a single member, so these are the true
// best, second best and third best.
CALL fgpp.densestSubgraph(5, {
  nodeLabels: 'Staff', relationshipWeightProperty: 'shifts',
  quotas: [
    {property: 'role', value: 'doctor', min: 1},
    {property: 'role', value: 'nurse', min: 2},
    {property: 'role', value: 'porter', min: 1, max: 1},
    {sumOf: 'cost', max: 2800}
  ],
  topN: 3, maxOverlap: 4
})
YIELD rank, nodes, objective, status
RETURN rank, COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS team, objective AS shifts,
  reduce(cost = 0, n IN nodes | cost + n.cost) AS cost, status;
// | rank | team                                             | shifts | cost | status  |
// | 1    | doctor-5, nurse-14, nurse-2, nurse-8, porter-3   | 261    | 2670 | OPTIMAL |
// | 2    | doctor-12, nurse-10, nurse-13, nurse-4, porter-3 | 255    | 2770 | OPTIMAL |
// | 3    | doctor-12, nurse-1, nurse-10, nurse-13, porter-3 | 253    | 2740 | OPTIMAL |

// Could a team with two doctors and two nurses stay within 2,800? INFEASIBLE is a proof that none can.
CALL fgpp.densestSubgraph(5, {
  nodeLabels: 'Staff', relationshipWeightProperty: 'shifts',
  quotas: [
    {property: 'role', value: 'doctor', min: 2}, {property: 'role', value: 'nurse', min: 2}, {sumOf: 'cost', max: 2800}
  ]
})
YIELD status
RETURN status;
// | status     |
// | INFEASIBLE |
