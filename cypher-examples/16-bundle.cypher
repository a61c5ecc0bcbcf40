// Which bundle of three to eight groceries should go on offer?
//
// Made-up data: kinds of basket, each with how often it was bought, and what a discount would cost on three groceries.

UNWIND [
  [30, ['milk', 'bread']], [22, ['milk', 'bread', 'eggs']], [18, ['milk', 'eggs', 'bananas']],
  [14, ['bread', 'bananas', 'coffee']], [9, ['pasta', 'tomatoes', 'basil', 'parmesan', 'milk']],
  [7, ['pasta', 'tomatoes', 'olive oil', 'bread']], [5, ['tomatoes', 'basil', 'olive oil', 'parmesan', 'wine']],
  [4, ['pasta', 'parmesan', 'eggs']], [8, ['wine', 'bread', 'coffee']], [11, ['coffee', 'milk']]
] AS kind
UNWIND range(1, kind[0]) AS copy
CREATE (basket:Basket)
FOREACH (name IN kind[1] |
  MERGE (item:Grocery {name: name})
  SET item.discountCost = {wine: 3.0, parmesan: 1.5, coffee: 1.0}[name]
  CREATE (basket)-[:HOLDS]->(item));

// Counting shared baskets would only return the best-sellers. Lift corrects for that: it is how many times more often
// two groceries are bought together than chance would have it. The weight is the logarithm of the lift. That is
// negative for a pair bought together less often than by chance, so adding a grocery can make a bundle worse. Half a
// basket is added to each count, because the logarithm of 0 is not finite.
//
// Each grocery's discount cost is a node weight, which the factor -1 subtracts. A list of sizes gives one row for each.
WITH COUNT { (:Basket) } AS baskets
MATCH (a:Grocery), (b:Grocery) WHERE a.name < b.name
WITH a, b, (COUNT { (a)<--(:Basket)-->(b) } + 0.5) * baskets / (COUNT { (a)<--() } * COUNT { (b)<--() }) AS lift
WITH collect([a, b, round(log(lift), 2)]) AS pairs
CALL fgpp.densestSubgraph(range(3, 8), {
  relationships: pairs, nodeWeightProperty: 'discountCost', defaultNodeWeight: 0.5, nodeWeightFactor: -1
})
YIELD k, nodes, objective, status
RETURN k, COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS bundle, round(objective, 2) AS score, status
ORDER BY score DESC;
// | k | bundle                                                         | score | status  |
// | 6 | basil, olive oil, parmesan, pasta, tomatoes, wine              | 12.95 | OPTIMAL |
// | 5 | basil, olive oil, parmesan, pasta, tomatoes                    | 12.44 | OPTIMAL |
// | 4 | basil, olive oil, pasta, tomatoes                              | 7.6   | OPTIMAL |
// | 7 | basil, milk, olive oil, parmesan, pasta, tomatoes, wine        | 5.55  | OPTIMAL |
// | 3 | basil, olive oil, tomatoes                                     | 3.62  | OPTIMAL |
// | 8 | basil, bread, milk, olive oil, parmesan, pasta, tomatoes, wine | -2.1  | OPTIMAL |
