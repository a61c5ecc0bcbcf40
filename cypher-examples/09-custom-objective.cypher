// Which eight characters keep most to themselves: many ties inside, few outside?
//
// The objective is alpha1 * innerWeight + alpha2 * cutWeight. Here a tie inside earns 1 and a tie outside costs 1.5.

CALL fgpp.solve(1, -1.5, 'max', 8, null, {nodeLabels: 'Character', relationshipWeightProperty: 'weight'})
YIELD nodes, innerWeight, cutWeight, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, innerWeight, cutWeight, objective, status;
// | names                                                                           | innerWeight | cutWeight | objective | status  |
// | Blacheville, Dahlia, Fameuil, Fantine, Favourite, Listolier, Tholomyes, Zephine | 98          | 25        | 60.5      | OPTIMAL |

// Do any eight score 50? Do any score 61? If the fifth argument, p, is a number, the call only asks whether some set
// reaches it, which is often quicker. FEASIBLE means yes, and comes with such a set. INFEASIBLE is a proof that none does.
UNWIND [50, 61] AS p
CALL fgpp.solve(1, -1.5, 'max', 8, p, {nodeLabels: 'Character', relationshipWeightProperty: 'weight'})
YIELD status
RETURN p, status;
// | p  | status     |
// | 50 | FEASIBLE   |
// | 61 | INFEASIBLE |
