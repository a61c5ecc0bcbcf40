// Where should two new depots go, beside the two that exist?
//
// Made-up data: 120 shops on a grid with their weekly deliveries, two depots, and six plots that are for sale.

UNWIND range(0, 119) AS id
CREATE (:Shop {at: point({latitude: 52 + id / 12 * 0.1, longitude: 5 + id % 12 * 0.15}), deliveries: 1 + id * id % 7});

UNWIND [
  ['Old Quay', true, 52.1, 5.2], ['Old Mill', true, 52.3, 5.5], ['Airfield', false, 52.7, 5.4],
  ['Brickworks', false, 52.2, 6.3], ['Canal', false, 52.7, 6.3], ['Dunes', false, 52.9, 5.0],
  ['Exchange', false, 52.5, 5.9], ['Ferry', false, 52.0, 6.6]
] AS row
CREATE (:Site {name: row[0], open: row[1], at: point({latitude: row[2], longitude: row[3]})});

// The existing depots are included, and count towards k. Only sites can be chosen, and only shops are served. Distances
// between geographic points are in metres. A few hundred candidates are much quicker to prove than thousands.
MATCH (site:Site {open: true})
WITH collect(site) AS existing
CALL fgpp.kMedoids.stream(size(existing) + 2, {
  nodeLabels: ['Site', 'Shop'], vectorProperty: 'at', metric: 'EUCLIDEAN', include: existing,
  candidateLabels: 'Site', targetLabels: 'Shop', targetWeightProperty: 'deliveries'
})
YIELD node, servedWeight, lossIfRemoved, status
RETURN node.name AS depot, node.open AS exists, servedWeight AS deliveries, round(lossIfRemoved / 1000) AS kmSaved, status
ORDER BY depot;
// | depot      | exists | deliveries | kmSaved | status  |
// | Brickworks | false  | 84         | 2429    | OPTIMAL |
// | Canal      | false  | 107        | 3356    | OPTIMAL |
// | Old Mill   | true   | 125        | 1761    | OPTIMAL |
// | Old Quay   | true   | 42         | 625     | OPTIMAL |
