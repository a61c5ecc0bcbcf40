// How large is the core of the cast?
//
// With a map for k, the call chooses the size. 'AVERAGE' asks for the most weight per member, and OPTIMAL then means
// that no set of any size has more.

CALL fgpp.densestSubgraph({prefer: 'AVERAGE'}, {nodeLabels: 'Character', relationshipWeightProperty: 'weight'})
YIELD k, objective, status
RETURN k, round(objective, 1) AS perMember, status;
// | k  | perMember | status  |
// | 11 | 27.2      | OPTIMAL |

// To see how sharp that peak is, pass a list of sizes. The graph is read once, and all sizes share the time limit.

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
