// Which three hits of a vector search are relevant, but do not repeat each other?
//
// Made-up data: articles with embeddings of four numbers. Read them as how much an article is about coffee, brewing,
// health and travel. The topic only shows how varied a result is, and no call reads it.

UNWIND [
  ['Brewing coffee', 'brewing', [9, 4, 0, 0]], ['Brewing better coffee', 'brewing', [9, 5, 0, 0]],
  ['Coffee at home', 'brewing', [9, 4, 1, 0]], ['Brewing beer', 'brewing', [0, 9, 1, 1]],
  ['Coffee and sleep', 'health', [8, 0, 6, 0]], ['Caffeine and the heart', 'health', [6, 0, 8, 0]],
  ['Sleeping well', 'health', [0, 0, 9, 1]], ['Cafes of Vienna', 'travel', [8, 0, 0, 6]],
  ['Walking holidays', 'travel', [0, 0, 4, 9]], ['Brewing coffee, reposted', 'brewing', [9, 4, 0, 0]]
] AS article
CREATE (:Article {title: article[0], topic: article[1], embedding: toFloatList(article[2])});

CREATE VECTOR INDEX articles IF NOT EXISTS FOR (a:Article) ON a.embedding
OPTIONS {indexConfig: {`vector.dimensions`: 4, `vector.similarity_function`: 'cosine'}};

CALL db.awaitIndex('articles');

// The three nearest articles to "coffee" say nearly the same thing.
CALL db.index.vector.queryNodes('articles', 3, [1.0, 0.0, 0.0, 0.0])
YIELD node
RETURN node.title AS title, node.topic AS topic ORDER BY title;
// | title                    | topic   |
// | Brewing coffee           | brewing |
// | Brewing coffee, reposted | brewing |
// | Coffee at home           | brewing |

// So fetch more hits than you need, and choose among them. The dial `relevance` runs from 0, for the most varied hits, to
// 1, for the nearest ones. It weighs a hit's similarity to the query against its mean similarity to the other k - 1, so
// it means the same for any k. An index scores a cosine c as (1 + c) / 2, and the query turns that back.
//
// - include keeps the best hit.
// - maxPairWeight keeps copies out. Lower it to keep near-copies out too.
// - 'LARGEST' returns k hits, or as many distinct ones as there are.
// - Since a user is waiting, the call returns the best set that it has after half a second.
//
// docs/modelling.md compares this call with greedy maximal marginal relevance (MMR).
WITH 3 AS k, 0.5 AS relevance
CALL db.index.vector.queryNodes('articles', 7, [1.0, 0.0, 0.0, 0.0])
YIELD node, score
WITH k, relevance, node, score ORDER BY score DESC
WITH k, relevance, collect(node) AS hits, collect([node, 2 * score - 1]) AS cosines
CALL fgpp.solve(relevance - 1, 0, 'max', {max: k, prefer: 'LARGEST'}, null, {
  nodes: hits, vectorProperty: 'embedding', nodeWeights: cosines, nodeWeightFactor: relevance * (k - 1),
  include: hits[..1], maxPairWeight: 0.999, timeLimitSeconds: 0.5
})
YIELD nodes
RETURN COLLECT { UNWIND nodes AS n RETURN n.topic ORDER BY n.topic } AS topics;
// | topics                  |
// | brewing, health, travel |
