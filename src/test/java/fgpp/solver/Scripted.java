package fgpp.solver;

import fgpp.problem.score.Method;

/** An algorithm that a test writes as a lambda. */
interface Scripted extends Method {
    @Override
    default String name() {
        return "scripted";
    }
}
