package org.cofault.analysis.internal.sequences;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.sequences.PathOdds.Odds;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Initiator;
import org.cofault.model.query.EventPath;
import org.cofault.transform.numbers.Valuation;

/** The frequency and the expected consequence of each sequence and end state. */
record SequenceFrequencies(AnalysisRun run, List<EventPath> paths, List<Integer> nodes, PathOdds odds)
        implements RowSource {
    private static final double ROUNDING = 1e-6;
    private static final String TOO_HARD =
            "It is too hard to solve. Try more --memory; without evidence, imprecise parameters, dynamic gates and"
                    + " repair it would get bounds.";

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        Map<Integer, Odds> byNode = odds.at(valuation, time);
        Map<Subject, Odds> frequencies = new LinkedHashMap<>();
        Map<Subject, Odds> losses = new LinkedHashMap<>();
        Map<Initiator, Odds> totals = new LinkedHashMap<>();
        Map<String, Subject> sequences = sequences();
        for (int i = 0; i < paths.size(); i++) {
            EventPath path = paths.get(i);
            Odds own = Odds.NEVER.plus(
                    byNode.get(nodes.get(i)), path.weight(valuation::exactly).doubleValue());
            add(totals, path.initiator(), own, 1);
            List<Subject> subjects = new ArrayList<>(List.of(sequences.get(path.sequence())));
            Optional.ofNullable(path.end().getEndState())
                    .ifPresent(state -> subjects.add(new Subject(state, Kind.END_STATE, "")));
            subjects.forEach(subject -> add(frequencies, subject, own, 1));
            if (path.end().getConsequence() != null) {
                subjects.add(new Subject(run.model().getName(), Kind.SYSTEM, ""));
                subjects.forEach(subject ->
                        add(losses, subject, own, valuation.of(path.end().getConsequence())));
            }
        }
        if (valuation == Valuation.NOMINAL) {
            totals.forEach(this::checkTotal);
        }
        return Stream.concat(
                        rows(Measure.FREQUENCY, frequencies, time), rows(Measure.EXPECTED_CONSEQUENCE, losses, time))
                .toList();
    }

    /** A sequence that ends in several trees has an end state only if they agree. */
    private Map<String, Subject> sequences() {
        Map<String, Subject> sequences = new HashMap<>();
        for (EventPath path : paths) {
            sequences.merge(
                    path.sequence(),
                    new Subject(
                            path.sequence(),
                            Kind.SEQUENCE,
                            Objects.requireNonNullElse(path.end().getEndState(), "")),
                    (one, other) -> one.equals(other) ? one : new Subject(one.name(), Kind.SEQUENCE, ""));
        }
        return sequences;
    }

    private void checkTotal(Initiator initiator, Odds total) {
        double whole = initiator.getFrequency() == null ? 1 : Valuation.NOMINAL.of(initiator.getFrequency());
        if (total.sure() > whole * (1 + ROUNDING)) {
            run.remarks()
                    .warn(
                            Codes.BRANCHES_OVERLAP,
                            "The sequences of '" + initiator.getName()
                                    + "' together come more often than it does, so some branches of a fork overlap.",
                            Advice.of("Make the branches of each fork rule each other out."),
                            initiator);
        }
    }

    private static <K> void add(Map<K, Odds> sums, K key, Odds odds, double weight) {
        sums.put(key, sums.getOrDefault(key, Odds.NEVER).plus(odds, weight));
    }

    private Stream<ResultRow> rows(Measure measure, Map<Subject, Odds> sums, double time) {
        return sums.entrySet().stream()
                .filter(sum -> run.plan().asks(measure))
                .sorted(Comparator.comparing(sum -> sum.getKey().kind()))
                .map(sum -> row(new ResultRow.Key(measure, sum.getKey(), null, time, null), sum.getValue()));
    }

    private ResultRow row(ResultRow.Key key, Odds sum) {
        if (Double.isNaN(sum.sure())) {
            return key.undefined(TOO_HARD);
        }
        if (sum.open() == 0) {
            return key.value(sum.sure());
        }
        run.remarks()
                .warn(
                        Codes.BOUNDS_ONLY,
                        "Some sequences are too hard to solve exactly, and are given within guaranteed bounds.",
                        Advice.of("More --memory may narrow them."),
                        run.model());
        return key.value(sum.sure() + sum.open() / 2)
                .approximate(sum.open() / 2)
                .within(new Range(sum.sure(), sum.sure() + sum.open(), Basis.GUARANTEED));
    }
}
