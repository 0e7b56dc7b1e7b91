package org.cofault.dsl.ide.live;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.ide.live.Hint.Tone;
import org.cofault.dsl.ide.live.Hint.Topic;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Values;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The value of each parameter that is more than a number. It needs no sound model, unless it differs by instance. */
record ParameterHints(ModelText text, Solving solving) {
    List<Hint> all() {
        SystemModel model = text.hasSyntaxErrors() ? text.model() : solving.model();
        List<Parameter> computed = model.getDeclarations().stream()
                .flatMap(own -> own instanceof Subsystem inner ? inner.getDeclarations().stream() : Stream.of(own))
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .filter(own -> own.getName() != null && (own.getValueFormula() != null || own.getDeviate() != null))
                .toList();
        List<Hint> hints = new ArrayList<>();
        List<Parameter> byInstance = new ArrayList<>();
        for (Parameter parameter : computed) {
            solving.poll();
            Optional<Values.Value> value = Values.valueOf(parameter);
            value.filter(own -> !isWrittenSo(parameter, own.brief()))
                    .ifPresent(own -> hints.add(hint(parameter, own.brief(), own.full() + ".")));
            if (value.isEmpty() && parameter.eContainer() instanceof Subsystem) {
                byInstance.add(parameter);
            }
        }
        if (!byInstance.isEmpty() && text.document().isSound()) {
            hints.addAll(ofInstances(byInstance));
        }
        return hints;
    }

    /**
     * An instance keeps a parameter of a subsystem only if it has bounds, so a copy of the model gives it its value as
     * those.
     */
    private List<Hint> ofInstances(List<Parameter> parameters) {
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        SystemModel copy = (SystemModel) copies.copy(solving.model());
        copies.copyReferences();
        for (Parameter written : parameters) {
            Parameter own = (Parameter) copies.get(written);
            if (own.getDeviate() == null && own.getLower() == null && own.getLowerFormula() == null) {
                own.setLowerFormula(EcoreUtil.copy(own.getValueFormula()));
                own.setUpperFormula(EcoreUtil.copy(own.getValueFormula()));
            }
        }
        Instantiation made = new Instantiation(copy, Map.of());
        Map<EObject, List<Parameter>> instances = made.isComplete()
                ? Systems.declared(made.instance(), Parameter.class).stream()
                        .collect(Collectors.groupingBy(Origins::source))
                : Map.of();
        return parameters.stream()
                .filter(written -> instances.containsKey(copies.get(written)))
                .map(written -> ofInstances(written, instances.get(copies.get(written))))
                .toList();
    }

    private static boolean isWrittenSo(Parameter parameter, String value) {
        return parameter.getValueFormula() != null
                && NodeModelUtils.getTokenText(NodeModelUtils.getNode(parameter.getValueFormula()))
                        .equals(value);
    }

    private static Hint ofInstances(Parameter written, List<Parameter> instances) {
        Map<String, String> each = new LinkedHashMap<>();
        instances.forEach(
                made -> each.put(made.getName(), Values.shown(Span.of(made).nominal())));
        List<BigDecimal> values =
                instances.stream().map(made -> Span.of(made).nominal()).sorted().toList();
        String least = Values.shown(values.get(0));
        String most = Values.shown(values.get(values.size() - 1));
        return hint(
                written,
                (least.equals(most) ? least : least + " to " + most) + Figures.count(values.size(), "instances"),
                "that of each instance. With units, a time is in hours and a rate per hour." + Figures.listed(each));
    }

    private static Hint hint(Parameter parameter, String value, String detail) {
        boolean drawn = parameter.getDeviate() != null;
        return Hint.beside(
                parameter,
                Topic.PARAMETERS,
                (drawn ? "mean " : "= ") + value,
                (drawn ? "The mean is " : "The value is ") + detail,
                Tone.RESULT);
    }
}
