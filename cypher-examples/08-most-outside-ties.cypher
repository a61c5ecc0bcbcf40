// Which three characters have the most ties to everyone else?
//
// This counts ties, not people: someone who knows two of the three counts twice. Ties among the three do not count.
// To count each person once, use maxCoverage, as 17-reach.cypher does.
// k is the number of nodes to choose. It is not a number of parts, as it is in gds.maxkcut.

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
