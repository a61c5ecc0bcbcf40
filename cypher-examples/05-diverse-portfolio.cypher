// Which five of 30 stocks move together least?
//
// Made-up data: 60 daily returns for each stock. Each return has a part from the market, a part from the sector and a
// part of its own.

UNWIND range(1, 30) AS id
WITH id, ['energy', 'food', 'health', 'retail', 'software'][id % 5] AS sector
CREATE (:Stock {
  name: sector + '-' + id,
  sector: sector,
  returns: [day IN range(1, 60) |
    cos(id) * sin(day * day) + (id % 5) / 4.0 * sin(day * (1 + id % 5)) + sin(day * day * (id + 1))]
});

// With vectorProperty, every pair of stocks is an edge. The metric PEARSON weighs it by the correlation of their returns,
// which may be negative. The sparsest set has the lowest sum of correlations, here over 10 pairs. For ten or more of
// hundreds of stocks, a proof can outlast the time limit, and the status is then FEASIBLE.
CALL fgpp.sparsestSubgraph(5, {nodeLabels: 'Stock', vectorProperty: 'returns', metric: 'PEARSON'})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names,
  round(objective / 10, 3) AS meanCorrelation, status;
// | names                                            | meanCorrelation | status  |
// | energy-30, food-16, food-6, health-12, retail-28 | -0.147          | OPTIMAL |

// And with at most one stock from any sector? A quota with a property and no value applies to each of its values.
CALL fgpp.sparsestSubgraph(5, {
  nodeLabels: 'Stock', vectorProperty: 'returns', metric: 'PEARSON', quotas: {property: 'sector', max: 1}
})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS names,
  round(objective / 10, 3) AS meanCorrelation, status;
// | names                                                | meanCorrelation | status  |
// | energy-10, food-6, health-27, retail-13, software-29 | -0.133          | OPTIMAL |
