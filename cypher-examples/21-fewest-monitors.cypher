// How few monitors suffice to see 80% of the traffic, and where do they go?
//
// Made-up data: 60 switches, with cables that carry from 1 to 13 Gbit/s. A monitor sees every cable of its switch.

UNWIND range(1, 60) AS id
CREATE (:Switch {id: id});

MATCH (a:Switch), (b:Switch) WHERE b.id > a.id AND (b.id / 4 = a.id OR b.id = 7 * a.id % 61)
CREATE (a)-[:CABLE {gbps: 1 + a.id * b.id % 13}]->(b);

// 'SMALLEST' returns the fewest switches that reach the amount, and the best set of that size. OPTIMAL proves that fewer
// cannot do it. If the time runs out first, kBound is the smallest number that is not ruled out.
MATCH (:Switch)-[cable:CABLE]->(:Switch)
WITH sum(cable.gbps) AS total
CALL fgpp.maxKVertexCover({prefer: 'SMALLEST', reaching: 0.8 * total}, {
  nodeLabels: 'Switch', relationshipWeightProperty: 'gbps'
})
YIELD nodes, k, kBound, objective, status
RETURN nodes, k, kBound, round(objective / total, 2) AS share, status;
// | k  | kBound | share | status  |
// | 13 | 13     | 0.82  | OPTIMAL |
