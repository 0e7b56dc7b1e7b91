package org.cofault.exchange.bayes;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.exchange.common.DesignStudy;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Shock;
import org.cofault.model.query.Systems;
import org.cofault.model.query.TimeRanges;
import org.cofault.model.query.Trends;
import org.cofault.solver.LimitException;
import org.cofault.solver.util.Tasks;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.lowering.Lowering;
import org.cofault.transform.lowering.Outputs;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;

/** The derived Bayesian network of a sound model, at one time and the nominal values of its parameters. */
public final class NetworkExport {
    private final SystemInstance model;
    private final double time;
    private final String remark;

    /** Without a time, the model's last is taken. Throws if that is needed and there is none. */
    public NetworkExport(SystemInstance model, OptionalDouble asked) throws IOException {
        this.model = model;
        if (Systems.top(model).isEmpty()) {
            Obstacles trees = new Obstacles();
            trees.addEventTrees(model);
            trees.throwIfAny("A Bayesian network");
        }
        OptionalDouble chosen = asked.isPresent() ? asked : lastTime(model);
        boolean timed = changesWithTime(model);
        if (timed && chosen.isEmpty()) {
            throw new IOException("The system changes with time, and a Bayesian network shows one moment. Give a time"
                    + " with --time or in an analysis block.");
        }
        time = chosen.orElse(0);
        if (time < 0 || !Double.isFinite(time)) {
            throw new IOException("A time must be 0 or more.");
        }
        String moment = "The network shows the system at time " + Systems.text(BigDecimal.valueOf(time))
                + (asked.isPresent() ? "." : ", the last of its analysis block.");
        boolean imprecise = Systems.declared(model, Parameter.class).stream().anyMatch(Trends::isImprecise);
        remark = (timed ? moment : "The network holds at any time.")
                + (imprecise ? " Imprecise parameters are at their nominal values." : "")
                + (Systems.declared(model, EventTree.class).isEmpty()
                        ? ""
                        : " It does not give the sequences of the event trees.")
                + unwritten(model)
                + Systems.demandPart(model)
                        .map(load -> " '" + load.getName() + "' is the demand, but no node compares the top with it.")
                        .orElse("");
    }

    /** Says what the probabilities stand for. */
    public Finding note() {
        return new Finding(Severity.NOTE, Codes.NETWORK_MOMENT, remark, model);
    }

    /** The content of the file. Throws a {@link Refusal} if the model is dynamic or too large. */
    public String text(NetworkFormat format) {
        String comment = model.getDescription() == null ? remark : model.getDescription() + " (" + remark + ")";
        return format.write(model.getName(), comment, Tasks.onDeepStack(this::variables));
    }

    private List<Variable> variables() {
        BayesianNetwork network = SystemToBn.transform(model, Variant.PLAIN);
        if (!network.getModules().isEmpty()) {
            DynamicModule module = network.getModules().get(0);
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.NETWORK_DYNAMIC,
                    "In '" + module.getName() + "' the order of failures matters, which a Bayesian network of one"
                            + " moment cannot express. Galileo (.dft) can hold dynamic fault trees.",
                    module.getSource());
        }
        if (!network.getCouplings().isEmpty()) {
            Coupling coupling = network.getCouplings().get(0);
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.NETWORK_DYNAMIC,
                    "'" + coupling.getName()
                            + "' ties parts together through their repairs, which a Bayesian network of one moment"
                            + " cannot express.",
                    coupling.getSource());
        }
        SolverModel lowered = Lowering.of(network, new Outputs(true, Set.of()));
        try {
            return Tabulation.of(lowered, SolverModel.weights(lowered.evolutions(Valuation.NOMINAL), time));
        } catch (LimitException limit) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.NETWORK_TOO_LARGE,
                    "The system cannot be exported: " + limit.getMessage() + ".",
                    model);
        }
    }

    /** Names what only the comment of the file can hold. */
    private static String unwritten(SystemInstance model) {
        List<String> uncertain = Stream.<NamedDeclaration>concat(
                        Systems.declared(model, Parameter.class).stream()
                                .filter(parameter -> parameter.getDeviate() != null),
                        Systems.declared(model, CcfGroup.class).stream()
                                .filter(group -> group.getCause() instanceof Parametric cause && cause.isCounts()))
                .map(declaration -> "'" + declaration.getName() + "'")
                .toList();
        List<String> study = DesignStudy.declarations(model);
        return (uncertain.isEmpty()
                        ? ""
                        : " It has the means in place of the distributions of " + String.join(", ", uncertain) + ".")
                + (study.isEmpty()
                        ? ""
                        : " It shows the design as given, and leaves out " + String.join(", ", study) + ".");
    }

    private static OptionalDouble lastTime(SystemInstance model) {
        return Systems.declared(model, Analysis.class).stream()
                .flatMap(analysis -> analysis.getTimes().stream())
                .filter(range -> !range.isLongRun())
                .flatMap(range -> TimeRanges.expand(range.getStart(), range.getEnd(), range.getStep()).stream())
                .mapToDouble(Double::doubleValue)
                .max();
    }

    private static boolean changesWithTime(SystemInstance model) {
        return Systems.declared(model, Component.class).stream()
                        .map(Systems::behaviour)
                        .anyMatch(Behaviours::changesWithTime)
                || Systems.declared(model, CcfGroup.class).stream()
                        .anyMatch(group -> group.getCause() instanceof Shock shock && shock.getRate() != null);
    }
}
