package org.cofault.transform.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.exact.Method;
import org.cofault.solver.exact.ModuleCompiler;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.tougf.BnToUgf;

/**
 * Derives a BN model or a UGF model for each independent module of one query, and has the solver compile that model.
 * The engines get their operators, inputs and conditions from the model, and only the evidence from the query.
 */
public final class StaticModules implements ModuleCompiler {
    private static final double FIRST_ATTEMPT = 0.25;

    /** A compiled query with the models of its modules, inner ones first. */
    public record Solution(CompiledQuery compiled, List<SolvedModule> modules) {}

    private final SolverModel system;
    private final Optional<Method> demanded;
    private final Map<Integer, Traced> tops = new HashMap<>();
    private final List<SolvedModule> solved = new ArrayList<>();

    /** Without a method demanded, each module gets the one that suits it. */
    public StaticModules(SolverModel system, Optional<Method> demanded) {
        this.system = system;
        this.demanded = demanded;
    }

    public static Solution solve(SolverModel system, Query query, Optional<Method> demanded, Budget budget) {
        StaticModules modules = new StaticModules(system, demanded);
        return new Solution(new CompiledQuery(query, modules, budget), Collections.unmodifiableList(modules.solved));
    }

    /**
     * Diagrams cope best with sharing and with votes, generating functions with the many levels of sums and flows.
     * Where there are both, generating functions get a short try first.
     */
    @Override
    public Compiled compile(Submodel module, Budget budget) {
        if (demanded.isPresent() || module.isSingleOperation()) {
            boolean vote = module.network().operator(module.root()) instanceof KthHighest;
            return compile(demanded.orElse(vote ? Method.BN : Method.UGF), module, budget);
        }
        boolean manyLevels = Arrays.stream(module.functions())
                .mapToObj(module.network()::operator)
                .anyMatch(Operator::addsLevels);
        if (!manyLevels) {
            return compile(Method.BN, module, budget);
        }
        try {
            return compile(Method.UGF, module, budget.share(FIRST_ATTEMPT));
        } catch (LimitException tooManyTerms) {
            return compile(Method.BN, module, budget);
        }
    }

    private Compiled compile(Method method, Submodel module, Budget budget) {
        BayesianNetwork network = ModuleToBn.transform(system, module, tops);
        SolvedModule model = method == Method.BN
                ? SolvedModule.of(network, module)
                : SolvedModule.of(BnToUgf.transform(network), module);
        Compiled compiled = model.compile(system.operators(), budget);
        solved.add(model);
        tops.put(module.root(), model.top());
        return compiled;
    }
}
