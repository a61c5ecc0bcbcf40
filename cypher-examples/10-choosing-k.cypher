// How large is the core of the cast?
//
// Solve for a range of k and see where the weight per member peaks. Each row has its own time limit; a row that ran
// out of time would say FEASIBLE, with the optimum between objective and bound.

UNWIND range(3, 15, 2) AS k
CALL fgpp.densestSubgraph(k, {
  nodeLabels: 'Character', relationshipWeightProperty: 'weight', timeLimitSeconds: 5, concurrency: 1
})
YIELD objective, bound, status
RETURN k, objective, bound, status, round(objective / k, 1) AS perMember;
// | k  | objective | bound | status  | perMember |
// | 3  | 71        | 71    | OPTIMAL | 23.7      |
// | 5  | 110       | 110   | OPTIMAL | 22        |
// | 7  | 178       | 178   | OPTIMAL | 25.4      |
// | 9  | 235       | 235   | OPTIMAL | 26.1      |
// | 11 | 299       | 299   | OPTIMAL | 27.2      |
// | 13 | 345       | 345   | OPTIMAL | 26.5      |
// | 15 | 388       | 388   | OPTIMAL | 25.9      |
