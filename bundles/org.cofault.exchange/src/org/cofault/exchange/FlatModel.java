package org.cofault.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cofault.exchange.common.DesignStudy;
import org.cofault.exchange.common.FreshNames;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.DesignChoice;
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
    private final List<String> fixedChoices = new ArrayList<>();
    private Component none;
    private Aim lostAim;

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
        settle(structural);
        Systems.declared(model, Parameter.class).forEach(FlatModel::keepOneValue);
        Systems.declared(model, Analysis.class).forEach(FlatModel::nameDemand);
    }

    SystemModel model() {
        return model;
    }

    /** Tells of the choices that are no longer open. */
    Optional<Finding> note() {
        if (fixedChoices.isEmpty()) {
            return Optional.empty();
        }
        String message =
                "A flat model has one shape, so these choices are fixed: " + String.join(", ", fixedChoices) + "."
                        + (lostAim == null
                                ? ""
                                : " Nothing is left to choose, so " + DesignStudy.described(lostAim) + " is left out.");
        return Optional.of(new Finding(Severity.NOTE, Codes.CHOICES_FIXED, message, model));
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

    /** The parameters that gave the shape would seem to offer a choice that is gone. Only a criterion keeps one. */
    private void settle(Set<String> structural) {
        Set<String> judged = model.getDeclarations().stream()
                .filter(Criterion.class::isInstance)
                .map(criterion -> ((Criterion) criterion).getQuantity())
                .collect(Collectors.toSet());
        Set<Declaration> gone = new HashSet<>();
        for (Parameter parameter : Systems.declared(model, Parameter.class)) {
            if (!structural.contains(parameter.getName())) {
                continue;
            }
            if (parameter instanceof DesignChoice) {
                fixedChoices.add(parameter.getName() + " = " + Systems.text(parameter.getValue()));
            }
            if (judged.contains(parameter.getName())) {
                Parameter constant = MssFactory.eINSTANCE.createParameter();
                constant.setName(parameter.getName());
                constant.setDescription(parameter.getDescription());
                constant.setValue(parameter.getValue());
                EcoreUtil.replace(parameter, constant);
            } else {
                gone.add(parameter);
            }
        }
        model.getDeclarations().removeAll(gone);
        if (Systems.declared(model, DesignChoice.class).isEmpty()) {
            lostAim = Systems.declared(model, Aim.class).stream().findFirst().orElse(null);
            model.getDeclarations().remove(lostAim);
        }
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
        if (parameter.getDeviate() != null) {
            parameter.setValue(null);
            parameter.setValueFormula(null);
        } else if (parameter.getValueFormula() instanceof Literal || parameter.getLower() != null) {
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
