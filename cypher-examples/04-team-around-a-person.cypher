// Which team of five around Cosette knows each other best, if Valjean is not available?
//
// With include alone, the other four could be the closest group anywhere in the graph. maxHops: 1 keeps them to people
// she has met, and the call then reads only that part of the database. 'LARGEST' gives a smaller team, and not
// INFEASIBLE, to someone who has met fewer than four.

MATCH (lead:Character {name: 'Cosette'}), (away:Character {name: 'Valjean'})
CALL fgpp.densestSubgraph({max: 5, prefer: 'LARGEST'}, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', include: lead, exclude: away, maxHops: 1
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | names                                                           | objective | status  |
// | Cosette, Gillenormand, LtGillenormand, Marius, MlleGillenormand | 58        | OPTIMAL |

// Who is in the inner circle of each of three characters? Someone who has met a few famous people would get those as a team,
// because their ties to each other outweigh everything else. So give each neighbour its tie to the lead as a node weight.
// With the factor 3, a tie to the lead counts four times. The procedure is called once for each row.
MATCH (lead:Character)-[tie:APPEARS_WITH]-(other) WHERE lead.name IN ['Fantine', 'Gillenormand', 'Myriel']
WITH lead, collect([other, tie.weight]) AS ties
CALL fgpp.densestSubgraph({max: 5, prefer: 'LARGEST'}, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', include: lead, maxHops: 1,
  nodeWeights: ties, defaultNodeWeight: 0, nodeWeightFactor: 3
})
YIELD nodes
RETURN lead.name AS lead, COLLECT { UNWIND nodes AS n WITH n WHERE n <> lead RETURN n.name ORDER BY n.name } AS circle
ORDER BY lead;
// | lead         | circle                                      |
// | Fantine      | Javert, MmeThenardier, Thenardier, Valjean  |
// | Gillenormand | Cosette, Marius, MlleGillenormand, Valjean  |
// | Myriel       | Count, MlleBaptistine, MmeMagloire, Valjean |
