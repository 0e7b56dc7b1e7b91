package org.cofault.dsl.ide.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.dsl.ide.live.Figures.Figure;
import org.cofault.dsl.ide.live.Hint.Tone;
import org.cofault.dsl.ide.live.Hint.Topic;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.EventPath;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.Sequences;
import org.eclipse.emf.ecore.EObject;

/** The frequency beside each end of the event trees, and the outcome with most risk beside the heading. */
record SequenceHints(Solving solving) {
    List<Hint> all() throws AnalysisException {
        List<EventPath> paths =
                Systems.declared(solving.model(), Initiator.class).isEmpty()
                        ? List.of()
                        : EventPath.allOf(solving.instance());
        if (paths.isEmpty()) {
            return List.of();
        }
        boolean weighed = paths.stream().anyMatch(path -> path.end().getConsequence() != null);
        Results results = solving.analyse(
                weighed
                        ? solving.asking(Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE)
                        : solving.asking(Measure.FREQUENCY));
        Wording wording = new Wording(
                Outlook.of(solving.model(), results).hourlyFrequencies(),
                Figures.when(Mission.of(results).time()),
                solving.pointValues());
        Sequences outcomes = new Sequences(results);
        Map<String, Result> frequencies = outcomes.ranked(Measure.FREQUENCY, Result.Kind.SEQUENCE).stream()
                .collect(Collectors.toMap(row -> row.subject().name(), row -> row));
        Map<String, Set<SequenceEnd>> endsOfSequence = paths.stream()
                .collect(Collectors.groupingBy(
                        EventPath::sequence, Collectors.mapping(EventPath::end, Collectors.toSet())));
        Map<EObject, Map<String, Figure>> byEnd = new LinkedHashMap<>();
        for (EventPath path : paths) {
            EObject written = Origins.source(path.end());
            if (solving.isInText(written) && frequencies.containsKey(path.sequence())) {
                byEnd.computeIfAbsent(written, end -> new LinkedHashMap<>())
                        .put(path.sequence(), wording.figure(frequencies.get(path.sequence())));
            }
        }
        List<Hint> hints = new ArrayList<>();
        byEnd.forEach((end, figures) -> hints.add(wording.ofEnd(
                end,
                figures,
                figures.keySet().stream()
                        .anyMatch(sequence -> endsOfSequence.get(sequence).size() > 1))));
        outcomes.riskiest(solving.instance())
                .flatMap(name -> outcomes.find(Measure.FREQUENCY, name))
                .ifPresent(riskiest -> hints.add(wording.ofSystem(solving.model(), riskiest)));
        return hints;
    }

    private record Wording(boolean yearly, String when, String pointValues) {
        Figure figure(Result frequency) {
            return Figure.of(frequency).times(yearly ? Sequences.HOURS_A_YEAR : 1);
        }

        String unit() {
            return yearly ? " per year" : "";
        }

        /** Ends of one name are one sequence, and have no frequencies of their own. */
        Hint ofEnd(EObject end, Map<String, Figure> figures, boolean shared) {
            Map<String, String> each = new LinkedHashMap<>();
            figures.forEach((sequence, figure) -> each.put(sequence, figure.text() + unit()));
            String label = "frequency " + Figures.spread(figures.values()) + unit() + when
                    + Figures.count(figures.size(), "initiators") + (shared ? ", with its namesakes" : "");
            String detail = "How often the sequence comes about"
                    + (shared ? ", by all paths that end in this name." : ".") + pointValues + Figures.listed(each);
            boolean known = figures.values().stream().allMatch(Figure::isKnown);
            return Hint.beside(end, Topic.SEQUENCES, label, detail, known ? Tone.RESULT : Tone.CAUTION);
        }

        Hint ofSystem(SystemModel model, Result riskiest) {
            return Hint.beside(
                    model,
                    Topic.SEQUENCES,
                    "frequency of " + riskiest.subject().name() + " "
                            + figure(riskiest).text() + unit() + when,
                    "The outcome of the event trees with most risk." + pointValues,
                    Tone.RESULT);
        }
    }
}
