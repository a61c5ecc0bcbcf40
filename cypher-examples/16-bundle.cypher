// Which bundle of three to five groceries should go on offer?
//
// Made-up data: kinds of basket, each with how often it was bought, and what a discount would cost on three groceries.

UNWIND [
  [30, ['milk', 'bread']], [22, ['milk', 'bread', 'eggs']], [18, ['milk', 'eggs', 'bananas']],
  [14, ['bread', 'bananas', 'coffee']], [9, ['pasta', 'tomatoes', 'basil', 'parmesan', 'olive oil', 'milk']],
  [7, ['pasta', 'tomatoes', 'olive oil', 'bread']], [5, ['tomatoes', 'basil', 'olive oil', 'parmesan', 'wine']],
  [4, ['pasta', 'parmesan', 'eggs']], [8, ['wine', 'bread', 'coffee']], [11, ['coffee', 'milk']],
  [1, ['caviar', 'candles', 'shoe polish']]
] AS kind
UNWIND range(1, kind[0]) AS copy
CREATE (basket:Basket)
FOREACH (name IN kind[1] |
  MERGE (item:Grocery {name: name})
  SET item.discountCost = {wine: 3.0, parmesan: 1.5, coffee: 1.0}[name]
  CREATE (basket)-[:HOLDS]->(item));

// Counting shared baskets would only return the best-sellers. Lift corrects for that: it is how many times more often
// two groceries are bought together than chance would have it. Lift alone would return rarities that once shared a
// basket, so two limits go with it. minShared gives a pair an edge only if that many baskets hold both. Set it to the
// fewest sales that you would act on, such as 20 in 10,000 baskets. minPairWeight then asks that every pair in the bundle
// has such an edge, with a lift of at least 2.
//
// Each grocery's discount cost is a node weight, which the factor -1 subtracts. The call chooses the size.
CALL fgpp.densestSubgraph({min: 3, max: 5, prefer: 'AVERAGE'}, {
  nodeLabels: 'Grocery', sharedLabels: 'Basket', metric: 'LIFT', minShared: 5, minPairWeight: 2,
  nodeWeightProperty: 'discountCost', defaultNodeWeight: 0.5, nodeWeightFactor: -1
})
YIELD nodes, status
// The limits are about pairs, so also count the baskets that hold the whole bundle.
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS bundle,
  COUNT { (basket:Basket) WHERE all(item IN nodes WHERE (basket)-[:HOLDS]->(item)) } AS baskets, status;
// | bundle                                      | baskets | status  |
// | basil, olive oil, parmesan, pasta, tomatoes | 9       | OPTIMAL |
