// Which team of five around Cosette knows each other best, if Valjean is not available?

MATCH (lead:Character {name: 'Cosette'})
WITH lead, COLLECT { MATCH (c:Character {name: 'Valjean'}) RETURN c } AS away
CALL fgpp.densestSubgraph(5, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', include: lead, exclude: away, connected: true
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | names                                             | objective | status  |
// | Combeferre, Cosette, Courfeyrac, Enjolras, Marius | 87        | OPTIMAL |

// For each of three characters, which three of the people they have met know each other best? The procedure is called
// once for each row, and the key nodes gives each call its own graph.
MATCH (lead:Character)-[:APPEARS_WITH]-(met)
WHERE lead.name IN ['Gavroche', 'Javert', 'Myriel']
WITH lead, collect(met) AS circle
CALL fgpp.densestSubgraph(3, {nodes: circle, relationshipWeightProperty: 'weight'})
YIELD nodes, objective
RETURN lead.name AS lead, COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective
ORDER BY lead;
// | lead     | names                                | objective |
// | Gavroche | Combeferre, Courfeyrac, Enjolras     | 45        |
// | Javert   | Cosette, Thenardier, Valjean         | 44        |
// | Myriel   | MlleBaptistine, MmeMagloire, Valjean | 12        |
