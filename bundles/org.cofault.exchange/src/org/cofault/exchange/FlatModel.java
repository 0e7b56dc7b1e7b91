package org.cofault.exchange;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cofault.exchange.common.FreshNames;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.ProfileStep;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** The instance of a model, copied into a model that stands alone and that the language can write. */
final class FlatModel {

    private final SystemModel model = MssFactory.eINSTANCE.createSystemModel();
    private final Map<EObject, EObject> originals = new HashMap<>();
    private Component none;

    FlatModel(SystemInstance instance) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        model.setName(instance.getName());
        model.setDescription(instance.getDescription());
        ((InternalEList<Declaration>) model.getDeclarations()).addAllUnique(copier.copyAll(instance.getDeclarations()));
        copier.copyReferences();
        copier.forEach((original, copy) -> originals.put(copy, original));
        originals.put(model, instance);

        Set<String> structural = new HashSet<>(instance.getStructuralParameters());
        for (EObject copy : copier.values()) {
            if (copy instanceof ParameterReference use
                    && structural.contains(use.getParameter().getName())) {
                EcoreUtil.replace(use, literal(Systems.nominal((Quantity) originals.get(use))));
            } else if (copy instanceof Operation operation
                    && operation.getInputs().isEmpty()) {
                operation.getInputs().add(nothing());
            } else if (copy instanceof StateSpace space
                    && Origins.source(originals.get(space)) instanceof Profile source) {
                EcoreUtil.replace(space, profile((StateSpace) originals.get(space), source));
            }
        }
        // They have done their work, and would seem to offer a choice that is gone.
        model.getDeclarations()
                .removeAll(Systems.declared(model, Parameter.class).stream()
                        .filter(parameter -> structural.contains(parameter.getName()))
                        .collect(Collectors.toSet()));
        Systems.declared(model, Parameter.class).forEach(FlatModel::keepOneValue);
        Systems.declared(model, Analysis.class).forEach(FlatModel::nameDemand);
    }

    SystemModel model() {
        return model;
    }

    /** The finding about the instance, if it is about the copy. */
    Finding original(Finding finding) {
        EObject element = finding.element();
        while (element != null && !originals.containsKey(element)) {
            element = element.eContainer();
        }
        return element == null
                ? finding
                : new Finding(finding.severity(), finding.code(), finding.message(), originals.get(element));
    }

    /** In the language, a part without a path stands among the formulas. */
    private static void nameDemand(Analysis analysis) {
        if (analysis.getDemandPart() != null) {
            NameReference name = MssFactory.eINSTANCE.createNameReference();
            name.setTarget(analysis.getDemandPart().getPart());
            analysis.setDemandPart(null);
            analysis.getDemandsFormula().add(name);
        }
    }

    /** The levels are written in place. Where formulas give them, their shares of the time serve as durations. */
    private static Profile profile(StateSpace space, Profile source) {
        Profile profile = MssFactory.eINSTANCE.createProfile();
        BiConsumer<BigDecimal, BigDecimal> steps = (level, duration) -> {
            ProfileStep step = MssFactory.eINSTANCE.createProfileStep();
            step.setLevel(literal(level));
            step.setDuration(literal(duration));
            ((InternalEList<ProfileStep>) profile.getSteps()).addUnique(step);
        };
        if (source.getSteps().stream()
                .allMatch(step -> step.getLevel() instanceof Literal && step.getDuration() instanceof Literal)) {
            source.getSteps()
                    .forEach(step ->
                            steps.accept(Systems.nominal(step.getLevel()), Systems.nominal(step.getDuration())));
            for (int i = 0; i < source.getRecordedLevels().size(); i++) {
                steps.accept(
                        source.getRecordedLevels().get(i),
                        source.getRecordedDurations().get(i));
            }
            return profile;
        }
        BigDecimal rest = space.getStates().stream()
                .filter(state -> !state.isRest())
                .map(state -> Systems.nominal(state.getProbability()))
                .reduce(BigDecimal.ONE, BigDecimal::subtract);
        space.getStates()
                .forEach(state -> steps.accept(
                        state.getLevel(), state.isRest() ? rest : Systems.nominal(state.getProbability())));
        return profile;
    }

    private static void keepOneValue(Parameter parameter) {
        if (parameter.getValueFormula() instanceof Literal || parameter.getLower() != null) {
            parameter.setValueFormula(null);
        } else if (parameter.getValueFormula() != null) {
            parameter.setValue(null);
        }
    }

    /** Only an empty array writes an empty list. A part that is always failed would show in the cut sets. */
    private PartReference nothing() {
        MssFactory factory = MssFactory.eINSTANCE;
        if (none == null) {
            FixedLaw law = factory.createFixedLaw();
            law.setFailure(literal(BigDecimal.ZERO));
            none = factory.createComponent();
            none.setName(new FreshNames(Systems.declared(model, NamedDeclaration.class).stream()
                            .map(NamedDeclaration::getName)
                            .toList())
                    .claim("none"));
            none.setArray(factory.createArrayRange());
            none.getArray().setFirst(literal(BigDecimal.ZERO));
            none.setBehaviour(law);
            model.getDeclarations().add(none);
        }
        PartReference all = factory.createPartReference();
        all.setPart(none);
        all.setPath(factory.createPath());
        all.getPath().setIndex(factory.createIndex());
        return all;
    }

    private static Literal literal(BigDecimal value) {
        Literal literal = MssFactory.eINSTANCE.createLiteral();
        literal.setValue(value);
        return literal;
    }
}
