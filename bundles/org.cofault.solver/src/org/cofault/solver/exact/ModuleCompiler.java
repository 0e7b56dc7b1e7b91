package org.cofault.solver.exact;

import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;

/** Decides how each independent module is solved. It is given inner modules first. */
@FunctionalInterface
public interface ModuleCompiler {
    /** @param leaves the leaves of the module, in the order in which the circuit takes them */
    record Compiled(Method method, Circuit circuit, int[] leaves) {}

    /** May use the budget while it works; the caller charges for the circuit that is kept. */
    Compiled compile(Submodel module, Budget budget);
}
