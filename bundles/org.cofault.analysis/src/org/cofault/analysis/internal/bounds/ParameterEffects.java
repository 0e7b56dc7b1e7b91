package org.cofault.analysis.internal.bounds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.LognormalLaw;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.WeibullLaw;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.LawKind.Effect;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.Valuation;
import org.eclipse.emf.ecore.EObject;

/** Knows which way a parameter moves the parts that use it. */
final class ParameterEffects {

    /** A number of the model that depends on a parameter: it rises with it at a trend of 1, and falls at -1. */
    private record Use(Quantity number, int trend) {}

    private final Map<Parameter, List<Use>> uses = new LinkedHashMap<>();
    private final Map<Behaviour, Integer> users = new HashMap<>();
    private final Set<Behaviour> grouped = new HashSet<>();

    ParameterEffects(AnalysisRun run) {
        SystemInstance model = run.model();
        boolean localised = run.request().ignoresCommonCauses();
        Systems.declared(model, Component.class).forEach(part -> users.merge(Systems.behaviour(part), 1, Integer::sum));
        for (NamedDeclaration cause : run.plan().causes()) {
            if (cause instanceof CcfGroup group && group.getCause() instanceof Parametric) {
                group.getMembers().forEach(member -> grouped.add(Systems.behaviour((Component) member.getPart())));
            }
        }
        if (Systems.declared(model, Parameter.class).stream().anyMatch(Trends::isImprecise)) {
            model.eAllContents().forEachRemaining(element -> {
                boolean isWhole = !(element.eContainer() instanceof Quantity
                        || element.eContainer() instanceof Parameter
                        || element.eContainer() instanceof DeviateArgument
                        || element.eContainer() instanceof Requirement);
                if (element instanceof Quantity number
                        && isWhole
                        && !(localised && Systems.enclosing(number, CcfGroup.class) != null)) {
                    Trends.of(number)
                            .forEach((parameter, trend) -> uses.computeIfAbsent(parameter, key -> new ArrayList<>())
                                    .add(new Use(number, trend)));
                }
            });
        }
    }

    /** The imprecise parameters in use. */
    List<Parameter> parameters() {
        return List.copyOf(uses.keySet());
    }

    /**
     * The ends of those parameters that are known to make every part worst, or best. Fixing one may settle another:
     * which end of a Weibull shape is worse depends on the scale.
     */
    Map<Parameter, Double> extreme(boolean worst, double time) {
        Map<Parameter, Double> fixed = new HashMap<>();
        for (int known = -1; known < fixed.size(); ) {
            known = fixed.size();
            uses.forEach((parameter, own) -> {
                Set<Effect> effects =
                        own.stream().map(use -> effect(use, fixed, time)).collect(Collectors.toSet());
                if (effects.size() == 1 && !effects.contains(Effect.UNKNOWN)) {
                    BigDecimal end =
                            effects.contains(Effect.WORSE) == worst ? parameter.getUpper() : parameter.getLower();
                    fixed.putIfAbsent(parameter, end.doubleValue());
                }
            });
        }
        return fixed;
    }

    /**
     * Whether each parameter moves the probabilities of just one independent variable, along a line and one way. Every
     * ratio of probabilities is then monotone in each parameter, and has its extremes at corners.
     */
    boolean eachMovesOneVariable() {
        return uses.values().stream()
                .allMatch(own -> own.size() == 1 && own.get(0).trend != 0 && movesOneVariable(own.get(0).number));
    }

    private boolean movesOneVariable(Quantity use) {
        Behaviour behaviour = Systems.enclosing(use, Behaviour.class);
        if (behaviour == null) {
            // A path meets each number of an event tree once at most.
            return use.eContainer() instanceof Shock
                    || use.eContainer() instanceof Member
                    || Systems.enclosing(use, EventTree.class) != null;
        }

        boolean monotone = behaviour instanceof StateSpace space
                ? space.getTransitions().isEmpty()
                : LawKind.argument(use.eContainmentFeature())
                        .filter(argument -> argument.effect() != Effect.UNKNOWN)
                        .isPresent();
        return monotone && users.getOrDefault(behaviour, 0) <= 1 && !grouped.contains(behaviour);
    }

    private Effect effect(Use use, Map<Parameter, Double> fixed, double time) {
        Effect effect = use.trend == 0 ? Effect.UNKNOWN : effect(use.number, fixed, time);
        return use.trend > 0 || effect == Effect.UNKNOWN
                ? effect
                : effect == Effect.WORSE ? Effect.BETTER : Effect.WORSE;
    }

    private Effect effect(Quantity use, Map<Parameter, Double> fixed, double time) {
        EObject owner = use.eContainer();
        if (owner instanceof Law law) {
            Effect effect = LawKind.argument(use.eContainmentFeature())
                    .map(LawKind.Argument::effect)
                    .orElse(Effect.UNKNOWN);
            return effect == Effect.TURNS ? turning(law, fixed, time) : effect;
        }
        if (owner instanceof State state) {
            return effect(state);
        }
        return owner instanceof Shock || owner instanceof Member ? Effect.WORSE : Effect.UNKNOWN;
    }

    private static Effect turning(Law law, Map<Parameter, Double> fixed, double time) {
        if (law instanceof WeibullLaw weibull && weibull.getLocation() == null) {
            return side(time, weibull.getScale(), fixed, Effect.BETTER, Effect.WORSE);
        }
        return law instanceof LognormalLaw lognormal
                ? side(Math.log(time), lognormal.getMu(), fixed, Effect.WORSE, Effect.BETTER)
                : Effect.UNKNOWN;
    }

    /** The probability of a state is taken from the state that has the rest. */
    private Effect effect(State state) {
        StateSpace space = (StateSpace) state.eContainer();
        Optional<State> rest = space.getStates().stream().filter(State::isRest).findFirst();
        if (rest.isEmpty() || !space.getTransitions().isEmpty() || grouped.contains(space)) {
            return Effect.UNKNOWN;
        }
        if (Behaviours.isNoBetter(state, rest.get())) {
            return Effect.WORSE;
        }
        return Behaviours.isNoBetter(rest.get(), state) ? Effect.BETTER : Effect.UNKNOWN;
    }

    /** One effect while the moment is before every value that the pivot can have, the other while it is after. */
    private static Effect side(
            double moment, Quantity pivot, Map<Parameter, Double> fixed, Effect before, Effect after) {
        double least = new Valuation(fixed, null).of(pivot);
        double most = least;
        if (!fixed.keySet().containsAll(Trends.of(pivot).keySet())) {
            least = Span.of(pivot).lower().doubleValue();
            most = Span.of(pivot).upper().doubleValue();
        }
        if (moment <= least) {
            return before;
        }
        return moment >= most ? after : Effect.UNKNOWN;
    }
}
