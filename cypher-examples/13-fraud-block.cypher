// Which five users all review the same four products, as a paid review farm would?
//
// Made-up data: 200 users who each review one of two best-sellers and two other products, and one planted block.

UNWIND range(1, 200) AS id
CREATE (user:User {id: id})
FOREACH (productId IN [1 + id % 2, 3 + id % 37, 40 + id % 41] |
  MERGE (product:Product {id: productId})
  CREATE (user)-[:REVIEWED]->(product));

MATCH (user:User WHERE user.id IN [12, 57, 98, 143, 171]), (product:Product WHERE product.id IN [9, 31, 52, 77])
MERGE (user)-[:REVIEWED]->(product);

// Every review joins a user to a product, so the block has both. The quota fixes its shape: four of the nine nodes are
// products, which leaves five users. Busy reviewers and best-sellers form such blocks by chance, so each review is
// divided by how busy its two ends are.
MATCH (user:User)-[:REVIEWED]->(product:Product)
WITH collect([user, product, 1 / sqrt(COUNT { (user)-[:REVIEWED]->() } * COUNT { (product)<-[:REVIEWED]-() })]) AS reviews
CALL fgpp.densestSubgraph(9, {relationships: reviews, quotas: {label: 'Product', min: 4, max: 4}})
YIELD nodes, status
RETURN COLLECT { UNWIND nodes AS n WITH n WHERE n:User RETURN n.id ORDER BY n.id } AS users,
  COLLECT { UNWIND nodes AS n WITH n WHERE n:Product RETURN n.id ORDER BY n.id } AS products, status;
// | users                | products      | status  |
// | 12, 57, 98, 143, 171 | 9, 31, 52, 77 | OPTIMAL |

// Complaints name three products. Which five users reviewed the most of them? The three are included, and
// candidateLabels lets only users fill the other five places.
MATCH (product:Product) WHERE product.id IN [9, 52, 77]
WITH collect(product) AS reported
CALL fgpp.densestSubgraph(8, {nodeLabels: ['User', 'Product'], include: reported, candidateLabels: 'User'})
YIELD nodes, objective, status
RETURN COLLECT { UNWIND nodes AS n WITH n WHERE n:User RETURN n.id ORDER BY n.id } AS users, objective AS reviews, status;
// | users                | reviews | status  |
// | 12, 57, 98, 143, 171 | 15      | OPTIMAL |
