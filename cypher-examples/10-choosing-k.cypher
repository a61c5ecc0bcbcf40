// How large is the core of the cast?
//
// Pass a list of sizes, and see where the weight per member peaks. The graph is read once, and all sizes share the time
// limit. A size that ran out of time would say FEASIBLE, and its optimum would lie between objective and bound.

CALL fgpp.densestSubgraph(range(3, 15, 2), {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', timeLimitSeconds: 5, concurrency: 1
})
YIELD k, objective, bound, status
RETURN k, objective, bound, status, round(objective / k, 1) AS perMember;
// | k  | objective | bound | status  | perMember |
// | 3  | 71        | 71    | OPTIMAL | 23.7      |
// | 5  | 110       | 110   | OPTIMAL | 22        |
// | 7  | 178       | 178   | OPTIMAL | 25.4      |
// | 9  | 235       | 235   | OPTIMAL | 26.1      |
// | 11 | 299       | 299   | OPTIMAL | 27.2      |
// | 13 | 345       | 345   | OPTIMAL | 26.5      |
// | 15 | 388       | 388   | OPTIMAL | 25.9      |
