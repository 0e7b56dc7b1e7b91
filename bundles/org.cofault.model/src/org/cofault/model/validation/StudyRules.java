package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Span;
import org.cofault.model.query.Spelling;
import org.cofault.model.query.Systems;

/** Choices have a range that holds their value, and requirements and the aim are about something that exists. */
record StudyRules(Findings findings) {
    void check(Elements elements) {
        elements.of(DesignChoice.class).forEach(this::checkChoice);
        elements.of(Criterion.class).forEach(criterion -> checkQuantity(elements.model(), criterion));
        List<Aim> aims = elements.of(Aim.class);
        aims.stream()
                .skip(1)
                .forEach(aim -> findings.error(
                        Codes.WRONG_AIM,
                        "The system already has an aim.",
                        "Keep one, and make the other a requirement.",
                        aim));
        if (aims.size() == 1 && elements.of(DesignChoice.class).isEmpty()) {
            findings.error(
                    Codes.WRONG_AIM,
                    "There is an aim, but nothing to choose.",
                    "Add a choice, as in 'choice pumps = 3 in 2 to 5'.",
                    aims.get(0));
        }
        for (Parameter parameter : elements.of(Parameter.class)) {
            Deviate deviate = parameter.getDeviate();
            if (deviate != null) {
                // Other values of its arguments have not been through the instantiation.
                List<Span> spans = deviate.getArguments().stream()
                        .map(argument -> Span.of(argument.getValue()))
                        .toList();
                DeviateForm.of(deviate)
                        .filter(form -> spans.stream().allMatch(Objects::nonNull))
                        .flatMap(form -> form.fault(spans))
                        .ifPresent(fault -> findings.error(Codes.DEVIATE_ARGUMENT, fault, "Correct it.", deviate));
            }
        }
    }

    private void checkChoice(DesignChoice choice) {
        if (!Stream.of(choice.getValue(), choice.getLeast(), choice.getMost())
                .allMatch(value ->
                        value.stripTrailingZeros().scale() <= 0 && value.abs().doubleValue() < 1e9)) {
            findings.error(
                    Codes.NOT_WHOLE,
                    "A choice and the ends of its range must be whole numbers of at most nine digits.",
                    "Correct them.",
                    choice);
        } else if (choice.getLeast().compareTo(choice.getMost()) > 0) {
            findings.error(
                    Codes.PARAMETER_BOUNDS,
                    "The range of " + described(choice) + " is empty.",
                    "Put the lower end first.",
                    choice);
        } else if (choice.getValue().compareTo(choice.getLeast()) < 0
                || choice.getValue().compareTo(choice.getMost()) > 0) {
            findings.error(
                    Codes.PARAMETER_BOUNDS,
                    "The value " + number(choice.getValue()) + " of " + described(choice) + " lies outside "
                            + number(choice.getLeast()) + " to " + number(choice.getMost()) + ".",
                    "Change it or widen the range.",
                    choice);
        }
    }

    private void checkQuantity(SystemModel model, Criterion criterion) {
        if (criterion.getQuantity() == null
                || Criteria.parameter(model, criterion).isPresent()) {
            return;
        }
        if (Criteria.measurand(criterion).isEmpty()) {
            List<String> names = Stream.concat(
                            Systems.declared(model, Parameter.class).stream().map(Parameter::getName),
                            new TreeSet<>(Criteria.MEASURES.keySet()).stream())
                    .toList();
            findings.error(
                    Codes.UNKNOWN_NAME,
                    "'" + criterion.getQuantity() + "' is neither a parameter nor a measure of the top.",
                    Spelling.nearest(criterion.getQuantity(), names)
                            .map(other -> "Did you mean '" + other + "'?")
                            .orElse("Name one, such as 'unreliability'. A formula needs a parameter of its own."),
                    criterion,
                    Literals.CRITERION__QUANTITY);
        } else if (Systems.top(model).isEmpty()) {
            findings.error(
                    Codes.NO_TOP,
                    "'" + criterion.getQuantity() + "' is a measure of the top, and the system has none.",
                    "Add a top.",
                    criterion);
        }
    }
}
