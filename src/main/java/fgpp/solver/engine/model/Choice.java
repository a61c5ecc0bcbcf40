package fgpp.solver.engine.model;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;

/** Which sets a search may choose, whatever its objective: k nodes of the graph, the included ones among them. */
public record Choice(Graph graph, int k, Constraints constraints) {}
