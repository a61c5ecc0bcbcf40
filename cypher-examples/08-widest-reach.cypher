// Which three characters have the most ties to everyone else?
//
// Ties among the three do not count. k is the number of nodes chosen, not of parts as in gds.maxkcut.

CALL fgpp.maxKCut(3, {nodeLabels: 'Character'})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | names                     | objective | status  |
// | Gavroche, Marius, Valjean | 71        | OPTIMAL |

// Does an independent algorithm agree? DegAlg is one of the paper's, and shares no search code with the default.
CALL fgpp.maxKCut(3, {nodeLabels: 'Character', algorithm: 'DegAlg'})
YIELD objective, status, algorithm
RETURN objective, status, algorithm;
// | objective | status  | algorithm |
// | 71        | OPTIMAL | DegAlg    |
