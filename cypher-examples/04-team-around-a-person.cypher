// Which team of five around Cosette knows each other best, if Valjean is not available?
//
// With include alone, the other four could be the closest group anywhere in the graph. maxHops: 1 keeps them to people
// she has met, and the call then reads only that part of the database.

MATCH (lead:Character {name: 'Cosette'})
WITH lead, COLLECT { MATCH (c:Character {name: 'Valjean'}) RETURN c } AS away
CALL fgpp.densestSubgraph(5, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', include: lead, exclude: away, maxHops: 1
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | names                                                           | objective | status  |
// | Cosette, Gillenormand, LtGillenormand, Marius, MlleGillenormand | 58        | OPTIMAL |

// What is the circle of each of three characters, whatever its size? The procedure is called once for each row, and
// chooses the group with the most weight per member.
MATCH (lead:Character) WHERE lead.name IN ['Brevet', 'Fantine', 'Myriel']
CALL fgpp.densestSubgraph({prefer: 'AVERAGE'}, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', include: lead, maxHops: 1
})
YIELD nodes
RETURN lead.name AS lead, COLLECT { UNWIND nodes AS n WITH n WHERE n <> lead RETURN n.name ORDER BY n.name } AS circle
ORDER BY lead;
// | lead    | circle                                                            |
// | Brevet  | Bamatabois, Champmathieu, Chenildieu, Cochepaille, Judge, Valjean |
// | Fantine | Javert, MmeThenardier, Thenardier, Valjean                        |
// | Myriel  | MlleBaptistine, MmeMagloire, Valjean                              |
