package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.List;
import java.util.Set;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.FormalValue;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.State;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Scopes;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;

/** What the grammar guarantees but a diagram, XMI or a program can get wrong: required values and live references. */
record CompletenessRules(Findings findings) {
    private static final Set<EAttribute> NEEDED_NUMBERS = Set.of(
            Literals.PARAMETER__VALUE,
            Literals.TIME_RANGE__START,
            Literals.STATE__LEVEL,
            Literals.OUTCOME__LEVEL,
            Literals.DESIGN_CHOICE__LEAST,
            Literals.DESIGN_CHOICE__MOST);

    void check(Elements elements) {
        List<SystemModel> files = Systems.files(elements.model());
        for (EObject element : elements.all()) {
            for (EStructuralFeature feature : Features.of(element.eClass()).checked()) {
                if (feature.isRequired() && !element.eIsSet(feature)) {
                    missing(element, feature);
                } else if (feature instanceof EAttribute number) {
                    checkNumber(element, number);
                } else if (feature instanceof EReference reference
                        && !reference.isContainment()
                        && reference != Literals.IMPORT__LIBRARY) {
                    checkTargets(files, element, reference);
                }
            }
        }
        for (Component component : elements.of(Component.class)) {
            exactlyOne(component, Literals.COMPONENT__TYPE, Literals.COMPONENT__BEHAVIOUR);
        }
        for (Argument argument : elements.of(Argument.class)) {
            exactlyOne(argument, Literals.ARGUMENT__VALUE, Literals.ARGUMENT__PART);
        }
        for (Profile profile : elements.of(Profile.class)) {
            exactlyOne(profile, Literals.PROFILE__STEPS, Literals.PROFILE__PATH);
        }
        for (Fork fork : elements.of(Fork.class)) {
            exactlyOne(fork, Literals.FORK__PART, Literals.FORK__TITLE);
        }
        for (Shock shock : elements.of(Shock.class)) {
            exactlyOne(shock, Literals.SHOCK__PROBABILITY, Literals.SHOCK__RATE);
        }
        for (TimeRange range : elements.of(TimeRange.class)) {
            bothOrNeither(range, Literals.TIME_RANGE__END, Literals.TIME_RANGE__STEP);
            if (range.isLongRun()
                    && (isGiven(range, Literals.TIME_RANGE__START) || isGiven(range, Literals.TIME_RANGE__END))) {
                findings.error(
                        Codes.CONFLICTING_VALUES,
                        "This time is both the long run and a number.",
                        "Remove one of them.",
                        range);
            }
        }
        for (Parameter parameter : elements.of(Parameter.class)) {
            bothOrNeither(parameter, Literals.PARAMETER__LOWER, Literals.PARAMETER__UPPER);
            boolean plain = parameter.eClass() == Literals.PARAMETER;
            if (parameter.getDeviate() != null && (!plain || isGiven(parameter, Literals.PARAMETER__VALUE))
                    || (parameter.getDeviate() != null || parameter instanceof DesignChoice)
                            && isGiven(parameter, Literals.PARAMETER__LOWER)) {
                findings.error(
                        Codes.CONFLICTING_VALUES,
                        capitalised(described(parameter))
                                + " has a distribution or a range of choices, and also values that do not go with it.",
                        "Remove one or the other.",
                        parameter);
            }
        }
        elements.of(State.class).forEach(this::checkOneChance);
        for (Analysis analysis : elements.of(Analysis.class)) {
            if (analysis.getDemands().contains(null)) {
                findings.error(Codes.MISSING_VALUE, "A demand has no value.", "Give it one.", analysis);
            }
        }
    }

    private void missing(EObject element, EStructuralFeature feature) {
        findings.error(
                Codes.MISSING_VALUE,
                capitalised(described(element)) + " has no " + feature.getName() + ". "
                        + (feature.isMany() ? "Add at least one." : "Give it one."),
                element);
    }

    private void checkNumber(EObject element, EAttribute number) {
        if (number.isMany() || number.getEType() == EcorePackage.Literals.ESTRING || Formulas.twinOf(number) == null) {
            return;
        }
        if (element.eIsSet(number) && element.eIsSet(Formulas.twinOf(number))) {
            exactlyOne(element, number, Formulas.twinOf(number));
        } else if (NEEDED_NUMBERS.contains(number)
                && !isGiven(element, number)
                && !(element instanceof Parameter parameter && parameter.getDeviate() != null
                        || element instanceof FormalValue
                        || element instanceof IndexVariable
                        || element instanceof TimeRange range && range.isLongRun())) {
            missing(element, number);
        }
    }

    private static boolean isGiven(EObject element, EAttribute number) {
        return element.eIsSet(number) || element.eIsSet(Formulas.twinOf(number));
    }

    private void checkTargets(List<SystemModel> files, EObject element, EReference reference) {
        List<?> targets = Elements.values(element, reference);
        for (int i = 0; i < targets.size(); i++) {
            EObject target = (EObject) targets.get(i);
            boolean local = target instanceof State;
            if (target.eIsProxy() || !Scopes.sees(element, target, files)) {
                String message = capitalised(described(element)) + " refers to a "
                        + Wording.kind(reference.getEReferenceType()) + " that is not in this "
                        + (local ? "state space" : "system") + ". Choose one that is.";
                int index = reference.isMany() ? i : -1;
                findings.add(new Finding(Severity.ERROR, Codes.UNKNOWN_NAME, message, element, reference, index)
                        .withAdvice(Advice.of("Choose one that is.")));
            }
        }
    }

    private void exactlyOne(EObject element, EStructuralFeature one, EStructuralFeature other) {
        if (element.eIsSet(one) != element.eIsSet(other)) {
            return;
        }
        String subject = capitalised(described(element));
        if (element.eIsSet(one)) {
            findings.error(
                    Codes.CONFLICTING_VALUES,
                    subject + " has both a " + one.getName() + " and a " + other.getName() + ".",
                    "Remove one of them.",
                    element);
        } else {
            findings.error(
                    Codes.MISSING_VALUE,
                    subject + " has neither a " + one.getName() + " nor a " + other.getName() + ".",
                    "Give it one.",
                    element);
        }
    }

    private void bothOrNeither(EObject element, EAttribute one, EAttribute other) {
        if (isGiven(element, one) != isGiven(element, other)) {
            findings.error(
                    Codes.MISSING_VALUE,
                    capitalised(described(element)) + " has only one of '" + one.getName() + "' and '" + other.getName()
                            + "'.",
                    "Give both or neither.",
                    element);
        }
    }

    private void checkOneChance(State state) {
        boolean given = state.getProbability() != null;
        if (given && state.isRest() || (given || state.isRest()) && state.isInitial()) {
            findings.error(
                    Codes.CONFLICTING_VALUES,
                    "State " + quoted(state) + " has more than one of a probability, 'rest' and 'initial'.",
                    "Keep one.",
                    state);
        }
    }
}
