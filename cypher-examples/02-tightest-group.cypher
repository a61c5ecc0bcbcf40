// Which five characters appear together most?

CALL fgpp.densestSubgraph(5, {
  nodeLabels: 'Character', relationshipTypes: 'APPEARS_WITH', relationshipWeightProperty: 'weight'
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | names                                               | objective | status  |
// | Cosette, Marius, MmeThenardier, Thenardier, Valjean | 110       | OPTIMAL |

// Why is each of them in? The .stream form gives every member's weight into and out of the group.
CALL fgpp.densestSubgraph.stream(5, {nodeLabels: 'Character', relationshipWeightProperty: 'weight'})
YIELD node, nodeInnerWeight, nodeCutWeight
RETURN node.name AS name, nodeInnerWeight, nodeCutWeight
ORDER BY nodeInnerWeight DESC, name;
// | name          | nodeInnerWeight | nodeCutWeight |
// | Valjean       | 69              | 89            |
// | Cosette       | 57              | 11            |
// | Marius        | 42              | 62            |
// | Thenardier    | 28              | 33            |
// | MmeThenardier | 24              | 10            |

// And who comes next? Each further group is the best among the characters left.
CALL fgpp.densestSubgraph(5, {nodeLabels: 'Character', relationshipWeightProperty: 'weight', topN: 3})
YIELD rank, nodes, objective, status
RETURN rank, COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | rank | names                                               | objective | status  |
// | 1    | Cosette, Marius, MmeThenardier, Thenardier, Valjean | 110       | OPTIMAL |
// | 2    | Bossuet, Combeferre, Courfeyrac, Enjolras, Gavroche | 101       | OPTIMAL |
// | 3    | Blacheville, Dahlia, Fantine, Favourite, Zephine    | 38        | OPTIMAL |

// The best five include pairs who hardly meet. Which five are closest if every two must appear together five times?
CALL fgpp.densestSubgraph(5, {nodeLabels: 'Character', relationshipWeightProperty: 'weight', minPairWeight: 5})
YIELD nodes, objective
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective;
// | names                                             | objective |
// | Bossuet, Combeferre, Courfeyrac, Enjolras, Marius | 102       |

// And how large is the largest group in which everyone knows at least nine of the others?
CALL fgpp.densestSubgraph({prefer: 'LARGEST'}, {nodeLabels: 'Character', minInnerDegree: 9})
YIELD k, status
RETURN k, status;
// | k  | status  |
// | 12 | OPTIMAL |
