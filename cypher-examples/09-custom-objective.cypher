// Which eight characters keep most to themselves: many ties inside, few outside?
//
// The objective is alpha1 * innerWeight + alpha2 * cutWeight. Here a tie inside earns 1 and a tie outside costs 1.5.

CALL fgpp.solve(1, -1.5, 'max', 8, null, {nodeLabels: 'Character', relationshipWeightProperty: 'weight'})
YIELD nodes, innerWeight, cutWeight, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, innerWeight, cutWeight, objective, status;
// | names                                                                           | innerWeight | cutWeight | objective | status  |
// | Blacheville, Dahlia, Fameuil, Fantine, Favourite, Listolier, Tholomyes, Zephine | 98          | 25        | 60.5      | OPTIMAL |

// Are there ten characters who all meet each other? Are there eleven? If the fifth argument, p, is a number, the call
// asks whether any set reaches that objective. Here p is the number of pairs in the set, so every pair must have an
// edge. FEASIBLE means yes, and comes with such a set. INFEASIBLE is a proof that there is none.
UNWIND [10, 11] AS size
CALL fgpp.solve(1, 0, 'max', size, size * (size - 1) / 2, {nodeLabels: 'Character'})
YIELD k, status
RETURN k, status;
// | k  | status     |
// | 10 | FEASIBLE   |
// | 11 | INFEASIBLE |
