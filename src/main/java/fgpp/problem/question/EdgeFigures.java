package fgpp.problem.question;

/**
 * A set's figures under a {@link PairObjective}.
 *
 * @param nodeInnerWeights for each of the set's nodes, the weight of its edges into the set
 * @param nodeCutWeights for each of the set's nodes, the weight of its edges out of the set
 */
@SuppressWarnings("ArrayRecordComponent")
public record EdgeFigures(double innerWeight, double cutWeight, double[] nodeInnerWeights, double[] nodeCutWeights)
        implements Figures {}
