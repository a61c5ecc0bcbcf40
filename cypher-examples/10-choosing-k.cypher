// Which are the dense communities of the cast, whatever their size?
//
// With a map for k, the call chooses the size. 'AVERAGE' asks for the most weight per member, and OPTIMAL then means
// that no set of any size has more. Each further group is the densest among the characters left. Groups of about equal
// density may come back as one, so set a max in the map if a group is too large to act on.

CALL fgpp.densestSubgraph({prefer: 'AVERAGE'}, {nodeLabels: 'Character', relationshipWeightProperty: 'weight', topN: 3})
YIELD k, nodes, objective, status
RETURN k, COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name LIMIT 4 } AS firstNames,
  round(objective, 1) AS perMember, status;
// | k  | firstNames                            | perMember | status  |
// | 11 | Bahorel, Bossuet, Combeferre, Cosette | 27.2      | OPTIMAL |
// | 8  | Blacheville, Dahlia, Fameuil, Fantine | 12.3      | OPTIMAL |
// | 9  | Babet, Brujon, Claquesous, Eponine    | 9.3       | OPTIMAL |

// How sharp is the first peak? A list of sizes gives a row for each. The graph is read once, and all share the time limit.
CALL fgpp.densestSubgraph(range(3, 15, 4), {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', timeLimitSeconds: 5, concurrency: 1
})
YIELD k, objective, bound, status
RETURN k, objective, bound, status, round(objective / k, 1) AS perMember;
// | k  | objective | bound | status  | perMember |
// | 3  | 71        | 71    | OPTIMAL | 23.7      |
// | 7  | 178       | 178   | OPTIMAL | 25.4      |
// | 11 | 299       | 299   | OPTIMAL | 27.2      |
// | 15 | 388       | 388   | OPTIMAL | 25.9      |
