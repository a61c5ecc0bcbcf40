package fgpp.problem.question;

import fgpp.problem.graph.Distances;

/**
 * A sum over <em>targets</em>, each of which is served by its nearest chosen node, its <em>site</em>. Distances lead
 * from the site to the target.
 *
 * @param covers true for coverage: the weight of the targets within the radius of a site, to be maximised. False for
 *     medoids: the sum of each target's weight times its distance, which counts as the radius at most, to be minimised
 * @param targetWeights by node, none negative; 0 for a node that is no target
 * @param radius not negative. If it is infinite, coverage counts every target that has a path, and a set of medoids is
 *     allowed only if every target has one
 */
@SuppressWarnings("ArrayRecordComponent")
public record SiteObjective(
        boolean covers, Distances distances, double[] targetWeights, double radius, double nodeWeightFactor)
        implements Objective {
    @Override
    public boolean maximise() {
        return covers;
    }
}
