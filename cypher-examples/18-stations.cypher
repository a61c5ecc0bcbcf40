// Where should the fire stations of a valley go?
//
// Made-up data: villages with their people, and roads with their length in minutes.

UNWIND [['Alder', 900], ['Brook', 300], ['Cliff', 500], ['Dale', 200], ['Eyot', 700], ['Ford', 100], ['Glen', 400]] AS row
CREATE (:Village {name: row[0], people: row[1]});

UNWIND [
  ['Alder', 'Brook', 4], ['Brook', 'Cliff', 3], ['Cliff', 'Dale', 6], ['Dale', 'Eyot', 2], ['Eyot', 'Ford', 5],
  ['Cliff', 'Glen', 7]
] AS road
MATCH (a:Village {name: road[0]}), (b:Village {name: road[1]})
CREATE (a)-[:ROAD {minutes: road[2]}]->(b);

// With two stations, kMedoids gives the least driving time for each person on average. On a large map the last
// percent of a proof takes most of the time, so tolerance accepts a set that is within 1% of the best. If some
// villages have no road to the others, set a radius: a village beyond it then counts as that far.
CALL fgpp.kMedoids(2, {
  nodeLabels: 'Village', relationshipWeightProperty: 'minutes', targetWeightProperty: 'people', tolerance: 0.01
})
YIELD nodes, objective, targetWeight
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS stations, round(objective / targetWeight, 1) AS minutes;
// | stations    | minutes |
// | Brook, Eyot | 3.2     |

// An average hides that Glen waits 10 minutes. How few stations reach all 3,100 people within 5?
CALL fgpp.maxCoverage({prefer: 'SMALLEST', reaching: 3100}, {
  nodeLabels: 'Village', relationshipWeightProperty: 'minutes', targetWeightProperty: 'people', radius: 5
})
YIELD nodes, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS stations, status;
// | stations          | status  |
// | Brook, Eyot, Glen | OPTIMAL |

// Three fuel stores should be far apart, so that no one fire reaches two. How far apart can the closest two be?
CALL fgpp.maxMinDistance(3, {nodeLabels: 'Village', relationshipWeightProperty: 'minutes'})
YIELD objective, status
RETURN objective AS minutes, status;
// | minutes | status  |
// | 14      | OPTIMAL |
