/**
 * The search for coverage and medoids, on the engine's tree and constraints. Internal. Read {@link
 * fgpp.solver.sites.SiteModel} first.
 *
 * <p>A <em>site</em> is a node that can be chosen. Each <em>target</em> pays a cost for the distance to its nearest
 * chosen site. A target's <em>row</em> lists its sites, nearest first, and a site's <em>column</em> lists its targets. A
 * set's <em>profit</em> is its objective, with the sign that makes more better, and its <em>value</em> is that profit in
 * whole numbers.
 */
@NullMarked
package fgpp.solver.sites;

import org.jspecify.annotations.NullMarked;
