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
