// Which five of 30 stocks move together least?
//
// Synthetic data: 60 returns for each stock, made of the market's, its sector's and its own.

UNWIND range(1, 30) AS id
WITH id, ['energy', 'food', 'health', 'retail', 'software'][id % 5] AS sector
CREATE (:Stock {
  name: sector + '-' + id,
  returns: [day IN range(1, 60) | cos(id) * sin(day * day) + sin(day * (1 + id % 5)) + sin(day * day * (id + 1))]
});

// Each pair's weight is its correlation, which may be negative. The sparsest set has the lowest sum.
MATCH (stock:Stock)
WITH stock, reduce(sum = 0.0, r IN stock.returns | sum + r) / size(stock.returns) AS mean
WITH stock, [r IN stock.returns | r - mean] AS centred
WITH stock, centred, sqrt(reduce(sum = 0.0, r IN centred | sum + r * r)) AS length
WITH collect({stock: stock, unit: [r IN centred | r / length]}) AS series
UNWIND series AS a
UNWIND series AS b
WITH a, b WHERE a.stock.name < b.stock.name
WITH a, b, reduce(sum = 0.0, day IN range(0, size(a.unit) - 1) | sum + a.unit[day] * b.unit[day]) AS correlation
WITH collect([a.stock, b.stock, round(correlation, 3)]) AS pairs
CALL fgpp.sparsestSubgraph(5, {relationships: pairs})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names, objective, status;
// | names                                                | objective | status  |
// | energy-10, food-6, health-12, retail-23, software-29 | -1.106    | OPTIMAL |
