package org.cofault.dsl.ide.live;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.Collectors;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.dsl.ide.live.Figures.Figure;
import org.cofault.dsl.ide.live.Hint.Tone;
import org.cofault.dsl.ide.live.Hint.Topic;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Mission;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** How likely each block and gate is to have failed, and to be between that and its best level. */
record PartHints(Solving solving) {
    private record Chances(Figure failed, Optional<Figure> degraded) {
        /** Takes the probability of each level, from the lowest up. */
        static Chances of(List<Result> levels) {

            boolean fails = levels.get(0).level().orElseThrow().signum() == 0;
            return new Chances(
                    fails ? Figure.of(levels.get(0)) : Figure.exactly(0),
                    levels.stream()
                            .limit(levels.size() - 1)
                            .skip(fails ? 1 : 0)
                            .map(Figure::of)
                            .reduce(Figure::plus));
        }

        String text() {
            return "failed " + failed.text()
                    + degraded.map(own -> ", degraded " + own.text()).orElse("");
        }
    }

    List<Hint> all() throws AnalysisException {
        Map<EObject, List<Composite>> parts = solving.instancesOf(Composite.class);
        Optional<Results> results = parts.isEmpty() ? Optional.empty() : analyse();
        if (results.isEmpty()) {
            return List.of();
        }
        OptionalDouble time = Mission.of(results.get()).time();
        Map<String, List<Result>> levels = results.get().of(Measure.PROBABILITY).stream()
                .filter(row -> row.subject().kind() != Result.Kind.COMPONENT
                        && row.time().equals(time))
                .collect(Collectors.groupingBy(row -> row.subject().name()));
        String pointValues = solving.pointValues();
        List<Hint> hints = new ArrayList<>();
        parts.forEach((written, instances) -> {
            Map<String, Chances> chances = new LinkedHashMap<>();
            instances.stream()
                    .map(Composite::getName)
                    .filter(levels::containsKey)
                    .forEach(name -> chances.put(name, Chances.of(levels.get(name))));
            if (chances.size() == instances.size() && chances.values().stream().allMatch(own -> own.failed.isKnown())) {
                hints.add(hint(written, chances, Figures.when(time), pointValues));
            }
        });
        return hints;
    }

    /** Empty if no time is given, which the other hints say. */
    private Optional<Results> analyse() throws AnalysisException {
        Request request = solving.asking(Measure.PROBABILITY).withPartsListed(true);
        try {
            return Optional.of(
                    Systems.declared(solving.model(), Top.class).isEmpty()
                            ? Analyser.analyse(withSomeTop(), request, solving)
                            : solving.analyse(request));
        } catch (AnalysisException refusal) {
            if (refusal.problems().get(0).code().equals(Codes.NO_TIME)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** A system of event trees needs no top, but the measure does. A new component changes no other part. */
    private ModelDocument withSomeTop() {
        Literal never = MssFactory.eINSTANCE.createLiteral();
        never.setValue(BigDecimal.ZERO);
        FixedLaw law = MssFactory.eINSTANCE.createFixedLaw();
        law.setFailure(never);
        Component part = MssFactory.eINSTANCE.createComponent();
        part.setName("top " + UUID.randomUUID());
        part.setBehaviour(law);
        Top top = MssFactory.eINSTANCE.createTop();
        top.setPart(part);
        SystemModel copy = EcoreUtil.copy(solving.model());
        copy.getDeclarations().addAll(List.of(part, top));
        return ModelDocument.of("", copy, List.of(), finding -> Location.startOf(""));
    }

    private static Hint hint(EObject written, Map<String, Chances> chances, String when, String pointValues) {

        boolean degrades = chances.values().stream().anyMatch(own -> own.degraded.isPresent());
        String label = "P(failed) "
                + Figures.spread(chances.values().stream().map(Chances::failed).toList())
                + (degrades
                        ? ", P(degraded) "
                                + Figures.spread(chances.values().stream()
                                        .map(own -> own.degraded.orElse(Figure.exactly(0)))
                                        .toList())
                        : "")
                + when + Figures.count(chances.size(), "instances");
        Map<String, String> each = new LinkedHashMap<>();
        chances.forEach((name, own) -> each.put(name, own.text()));
        String detail =
                "The probability of level 0" + (degrades ? ", and that of a level between 0 and its best." : ".")
                        + pointValues + (chances.size() > 1 ? Figures.listed(each) : "");
        return Hint.beside(written, Topic.PARTS, label, detail, Tone.RESULT);
    }
}
