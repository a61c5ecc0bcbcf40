// On which three routers do monitors see the most traffic?
//
// Made-up data. A monitor sees every link of its router, and a link seen twice counts once.

UNWIND [
  ['Amsterdam', 'Frankfurt', 90], ['Amsterdam', 'London', 80], ['Frankfurt', 'London', 70],
  ['Frankfurt', 'Paris', 40], ['London', 'Paris', 30], ['Dublin', 'London', 25], ['Amsterdam', 'Oslo', 10],
  ['Frankfurt', 'Warsaw', 20], ['Madrid', 'Paris', 35], ['Lisbon', 'Madrid', 30], ['Madrid', 'Milan', 30],
  ['Milan', 'Vienna', 15], ['Vienna', 'Warsaw', null], ['Oslo', 'Warsaw', null]
] AS link
MERGE (a:Router {name: link[0]})
MERGE (b:Router {name: link[1]})
CREATE (a)-[:LINK {gbps: link[2]}]->(b);

// Two links were never measured, so they get defaultWeight. Amsterdam is the third busiest router, but monitors in
// Frankfurt and London already see nearly all its traffic.
CALL fgpp.maxKVertexCover(3, {nodeLabels: 'Router', relationshipWeightProperty: 'gbps', defaultWeight: 5})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS routers, objective AS gbps, status;
// | routers                   | gbps | status  |
// | Frankfurt, London, Madrid | 450  | OPTIMAL |

// And if only five routers have room for a monitor? With candidateNodes the others cannot be chosen, but they stay in
// the graph, so the traffic to them still counts.
MATCH (router:Router) WHERE router.name IN ['Amsterdam', 'Dublin', 'Frankfurt', 'Milan', 'Paris']
WITH collect(router) AS withRoom
CALL fgpp.maxKVertexCover(3, {
  nodeLabels: 'Router', relationshipWeightProperty: 'gbps', defaultWeight: 5, candidateNodes: withRoom
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS routers, objective AS gbps, status;
// | routers                     | gbps | status  |
// | Amsterdam, Frankfurt, Paris | 375  | OPTIMAL |

// The opposite question: which three can go down for maintenance together and disturb the least traffic? This counts the
// traffic on their own links. It does not ask whether the other routers stay connected.
CALL fgpp.minKVertexCover(3, {nodeLabels: 'Router', relationshipWeightProperty: 'gbps', defaultWeight: 5})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS routers, objective AS gbps, status;
// | routers              | gbps | status  |
// | Oslo, Vienna, Warsaw | 55   | OPTIMAL |
