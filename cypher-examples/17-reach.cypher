// Which two films should a campaign feature, to reach the most viewers?
//
// Made-up data: viewers, the films that each has watched, and for some the size of their household.

UNWIND [
  ['Ana', 4, ['Comet', 'Comet II']], ['Ben', null, ['Comet', 'Comet II']], ['Cy', 2, ['Comet', 'Comet II']],
  ['Dee', null, ['Comet', 'Harbour']], ['Eli', 3, ['Harbour']], ['Flo', 2, ['Harbour', 'Orchard']], ['Gus', null, ['Orchard']]
] AS row
CREATE (viewer:Viewer {name: row[0], household: row[1]})
FOREACH (title IN row[2] |
  MERGE (film:Film {title: title})
  CREATE (viewer)-[:WATCHED]->(film));

// The two most watched films share their audience. maxCoverage counts each household once, so it passes over the sequel.
// lossIfRemoved is the number of people whom only this film reaches.
CALL fgpp.maxCoverage.stream(2, {
  nodeLabels: ['Viewer', 'Film'], candidateLabels: 'Film', targetLabels: 'Viewer',
  targetWeightProperty: 'household', defaultTargetWeight: 1
})
YIELD node, lossIfRemoved, objective, status
RETURN node.title AS film, lossIfRemoved, objective AS people, status ORDER BY film;
// | film    | lossIfRemoved | people | status  |
// | Comet   | 7             | 13     | OPTIMAL |
// | Harbour | 5             | 13     | OPTIMAL |

// Which one film reaches the most of those who have not seen Comet, and who are they?
MATCH (viewer:Viewer) WHERE NOT (viewer)-[:WATCHED]->(:Film {title: 'Comet'})
WITH collect(viewer) AS others
CALL fgpp.maxCoverage.stream(1, {
  nodeLabels: ['Viewer', 'Film'], candidateLabels: 'Film', targetNodes: others, radius: 1,
  targetWeightProperty: 'household', defaultTargetWeight: 1, returnTargets: true
})
YIELD node, targets
RETURN node.title AS film, COLLECT { UNWIND targets AS n RETURN n.name ORDER BY n.name } AS viewers;
// | film    | viewers  |
// | Harbour | Eli, Flo |
