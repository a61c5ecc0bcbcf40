// Which three hits of a vector search are relevant, but do not repeat each other?
//
// Made-up data: articles with embeddings of four numbers. Read them as how much an article is about coffee, brewing,
// health and travel. The topic only shows how varied a result is, and no call reads it.

UNWIND [
  ['Brewing coffee', 'brewing', [9, 4, 0, 0]], ['Brewing better coffee', 'brewing', [9, 5, 0, 0]],
  ['Coffee at home', 'brewing', [9, 4, 1, 0]], ['Brewing beer', 'brewing', [0, 9, 1, 1]],
  ['Coffee and sleep', 'health', [8, 0, 6, 0]], ['Caffeine and the heart', 'health', [6, 0, 8, 0]],
  ['Sleeping well', 'health', [0, 0, 9, 1]], ['Cafes of Vienna', 'travel', [8, 0, 0, 6]],
  ['Walking holidays', 'travel', [0, 0, 4, 9]]
] AS article
CREATE (:Article {title: article[0], topic: article[1], embedding: toFloatList(article[2])});

CREATE VECTOR INDEX articles IF NOT EXISTS FOR (a:Article) ON a.embedding
OPTIONS {indexConfig: {`vector.dimensions`: 4, `vector.similarity_function`: 'cosine'}};

CALL db.awaitIndex('articles');

// The three nearest articles to "coffee" say nearly the same thing.
CALL db.index.vector.queryNodes('articles', 3, [1.0, 0.0, 0.0, 0.0])
YIELD node
RETURN node.title AS title, node.topic AS topic ORDER BY title;
// | title                 | topic   |
// | Brewing better coffee | brewing |
// | Brewing coffee        | brewing |
// | Coffee at home        | brewing |

// So fetch more hits than you need, and choose among them. This call minimises the sum of the similarities between the
// chosen hits, minus three times the sum of their search scores. The factor is negative because the score is a reward
// in a problem that minimises. A factor further below zero favours relevance over variety. Since a user is waiting, the
// call may stop as soon as it has proved its answer to be within 1% of the best.
CALL db.index.vector.queryNodes('articles', 6, [1.0, 0.0, 0.0, 0.0])
YIELD node, score
WITH collect(node) AS hits, collect([node, score]) AS scores
CALL fgpp.sparsestSubgraph(3, {
  nodes: hits, vectorProperty: 'embedding', nodeWeights: scores, nodeWeightFactor: -3, tolerance: 0.01
})
YIELD nodes, gap
RETURN COLLECT { UNWIND nodes AS n RETURN n.topic ORDER BY n.topic } AS topics, gap <= 0.01 AS withinOnePercent;
// | topics                  | withinOnePercent |
// | brewing, health, travel | true             |
