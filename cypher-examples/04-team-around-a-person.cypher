// Which team of five around Fantine knows each other best, if Valjean is not available?

MATCH (lead:Character {name: 'Fantine'}), (away:Character {name: 'Valjean'})
CALL fgpp.densestSubgraph(5, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', include: lead, exclude: away, connected: true
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;

// And the best three among the people whom each of these has met? With nodes, every row has its own graph.
MATCH (lead:Character)-[:APPEARS_WITH]-(met)
WHERE lead.name IN ['Gavroche', 'Javert', 'Myriel']
WITH lead, collect(met) AS circle
CALL fgpp.densestSubgraph(3, {nodes: circle, relationshipWeightProperty: 'weight'})
YIELD nodes, objective
RETURN lead.name AS lead, COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective
ORDER BY lead;
