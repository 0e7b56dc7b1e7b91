package org.cofault.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.query.Systems;

/** The answer that fits a model, in sentences. It says only what the results hold, which may be nothing. */
public final class Verdict {
    public static final String NO_CERTIFICATE =
            "A band is not a certificate: IEC 61508 also sets rules for the architecture and against systematic"
                    + " faults.";

    private static final int HOURS_A_YEAR = Sequences.HOURS_A_YEAR;
    private static final int DIGITS = 4;

    /** A figure to be stressed, with the words around it. */
    public record Claim(String before, String figure, String after) {
        @Override
        public String toString() {
            return before + figure + after;
        }
    }

    private final Results results;
    private final Outlook outlook;
    private final Mission mission;
    private final List<Claim> claims = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, Cell> cells = new LinkedHashMap<>();

    public Verdict(Results results, Outlook outlook) {
        this(results, outlook, results.request().sequence());
    }

    /** @param outcome a sequence or an end state that comes first among those of the event trees */
    public Verdict(Results results, Outlook outlook, Optional<String> outcome) {
        this.results = results;
        this.outlook = outlook;
        mission = Mission.of(results);
        Optional<Result> mean = known(Measure.MEAN_UNAVAILABILITY);
        boolean spans = mission.time().orElse(1) > 0;
        if (outlook.kind() == Outlook.Kind.SAFETY
                && spans
                && (mean.isPresent() || known(Measure.MEAN_FAILURE_FREQUENCY).isPresent())) {
            safety();
        } else if (outlook.kind() == Outlook.Kind.LOAD && mean.isPresent() && spans) {
            load(mean.get());
        } else {
            known(Measure.RELIABILITY).ifPresent(this::reliability);
            if (results.hasRepair()) {
                hoursDown(mean.filter(own -> spans));
            }
            if (outlook.kind() == Outlook.Kind.SAFETY
                    && !claims.isEmpty()
                    && results.request().evidence().isEmpty()) {
                remarks.add("With periodic tests this is one point of a saw-tooth. The PFDavg is the measure"
                        + " mean-unavailability.");
            }
        }
        sequences(new Sequences(results), outcome);
        claims.addAll(Spreads.claims(results, outlook));
    }

    public List<Claim> claims() {
        return claims;
    }

    /** Ranges, errors and cautions. */
    public List<String> remarks() {
        return remarks;
    }

    /** For a sweep, the figures that no other table has, as one row. */
    public List<Grid> tables() {
        String title = outlook.kind() == Outlook.Kind.SAFETY
                ? "PFDavg and PFH, with their bands in IEC 61508"
                : "Loss of load";
        return cells.isEmpty()
                ? List.of()
                : List.of(new Grid(title, List.copyOf(cells.keySet()), List.of(List.copyOf(cells.values()))));
    }

    /** What the reader of {@link #tables} has to know. */
    public List<String> cautions() {
        if (outlook.kind() != Outlook.Kind.SAFETY || cells.isEmpty()) {
            return List.of();
        }
        return outlook.inHours() || known(Measure.MEAN_FAILURE_FREQUENCY).isEmpty()
                ? List.of(NO_CERTIFICATE)
                : List.of("The model states no units, so its rates are taken to be per hour.", NO_CERTIFICATE);
    }

    private void reliability(Result met) {
        String measure = name(Measure.RELIABILITY);
        String risk = name(Measure.UNRELIABILITY);
        Optional<Result> missed = known(Measure.UNRELIABILITY);
        String about = met.accuracy() == Result.Accuracy.EXACT || ResultWords.isSharp(met) ? "" : "about ";
        boolean longRun = ResultWords.isLongRun(met.time());
        String when = longRun || met.time().isEmpty() ? "" : "time " + ResultWords.time(met);
        String demand = results.demandPart()
                .map(part -> (when.isEmpty() ? "" : " at " + when) + " against " + part)
                .orElse(" at " + (when.isEmpty() ? "" : when + " and ") + "demand " + ResultWords.demand(met));
        claims.add(new Claim(
                opening((longRun ? "in the long run, the " : "the ") + measure + demand + " is " + about),
                Numbers.of(met),
                missed.map(own -> ". The " + risk + " is " + about + Numbers.of(own) + ".")
                        .orElse(".")));
        if (ResultWords.isEnclosed(met) && missed.isPresent()) {
            range(risk, missed.get(), Numbers.rangeOf(missed.get()));
        } else {
            range(measure, met, Numbers.rangeOf(met));
        }
        if (ResultWords.hasError(met)) {
            remarks.add("With its estimated error it is " + ResultWords.cell(met) + ".");
        }
    }

    /** The share of a year holds in any unit of time. */
    private void hoursDown(Optional<Result> mean) {
        Optional<Result> missed = known(Measure.UNRELIABILITY);
        if (mean.isPresent() && (claims.isEmpty() || !ResultWords.isLongRun(mission.time()) || missed.isEmpty())) {
            claims.add(new Claim(
                    opening(span() + ", the system is down for " + about(mean.get())),
                    hoursAYear(mean.get()),
                    " on average" + atDemand() + "."));
        } else if (missed.isPresent()
                && outlook.tests().isEmpty()
                && results.request().evidence().isEmpty()) {
            claims.add(new Claim(
                    (ResultWords.isLongRun(mission.time())
                                    ? "The system is down for "
                                    : "At that level, the system would be down for ")
                            + about(missed.get()),
                    hoursAYear(missed.get()),
                    "."));
        }
    }

    private void sequences(Sequences outcomes, Optional<String> first) {
        for (Result result : outcomes.headline(first)) {
            boolean yearly = outlook.hourlyFrequencies();
            double factor = yearly ? HOURS_A_YEAR : 1;
            String when = claims.isEmpty() ? ResultWords.circumstances(result) : "";
            String name = Sequences.name(result);
            claims.add(new Claim(
                    opening(name + when + " is " + about(result)),
                    figure(result, factor) + (yearly ? " per year" : ""),
                    (yearly ? " (" + figure(result, 1) + " per hour)." : ".") + standing(result, outcomes)));
            doubts(name.substring("the ".length()), result, factor);
        }
        List<Result> all = outcomes.ranked(Measure.FREQUENCY, Result.Kind.SEQUENCE);
        long unsolved = all.stream().filter(result -> result.value().isEmpty()).count();
        if (unsolved > 0) {
            remarks.add("There is no value for " + unsolved + " of the " + all.size() + " sequences.");
        } else if (!all.isEmpty() && all.stream().noneMatch(Sequences::mayHappen)) {
            claims.add(new Claim("The frequency of every sequence is exactly ", "0", "."));
        }
    }

    /** Which sequence adds most to a total, or that a sequence is the most frequent. */
    private static String standing(Result result, Sequences outcomes) {
        List<Result> sequences = outcomes.ranked(result.measure(), Result.Kind.SEQUENCE);
        if (sequences.stream().anyMatch(sequence -> sequence.value().isEmpty())) {
            return "";
        }
        if (result.subject().kind() == Result.Kind.SEQUENCE) {
            return sequences.size() > 1 && sequences.get(0).equals(result)
                    ? " It is the most frequent of " + sequences.size() + "."
                    : "";
        }
        List<Result> terms = sequences.stream()
                .filter(sequence -> result.subject().kind() == Result.Kind.SYSTEM
                        || sequence.subject().family().equals(result.subject().name()))
                .toList();
        // A sequence that ends in several end states counts for none here, and may be the largest.
        boolean mixed = result.subject().kind() == Result.Kind.END_STATE
                && terms.stream()
                                .mapToDouble(term -> term.value().orElseThrow())
                                .sum()
                        < result.value().orElseThrow() * (1 - 1e-9);
        return terms.size() < 2
                        || mixed
                        || result.value().orElseThrow() <= 0
                        || terms.get(terms.size() - 1).value().orElseThrow() < 0
                ? ""
                : " The sequence " + terms.get(0).subject().name() + " adds most, with "
                        + Numbers.percent(terms.get(0).value().orElseThrow()
                                / result.value().orElseThrow()) + ".";
    }

    private void safety() {
        cells.put(
                "Time",
                Cell.key(ResultWords.time(mission.time()), mission.time().orElse(Double.NaN)));
        known(Measure.MEAN_UNAVAILABILITY).ifPresent(pfd -> {
            claims.add(new Claim(
                    opening(span() + ", the PFDavg (mean unavailability)" + atDemand() + " is " + about(pfd)),
                    figure(pfd, 1),
                    ", which is " + SilBands.LOW_DEMAND.phrase(pfd) + "."));
            band("PFDavg", pfd, SilBands.LOW_DEMAND);
        });
        known(Measure.MEAN_FAILURE_FREQUENCY).ifPresent(pfh -> {
            claims.add(new Claim(
                    (claims.isEmpty() ? opening(span() + ", the") : "The") + " PFH (mean failure frequency) is "
                            + about(pfh),
                    figure(pfh, 1),
                    " per hour, which is " + SilBands.HIGH_DEMAND.phrase(pfh) + "."));
            band("PFH", pfh, SilBands.HIGH_DEMAND);
        });
        mission.find(results, Measure.MEAN_FAILURE_FREQUENCY)
                .filter(pfh -> pfh.value().isEmpty())
                .ifPresent(pfh -> remarks.add("There is no PFH. " + pfh.note()));
        remarks.addAll(cautions());
    }

    private void band(String name, Result result, SilBands bands) {
        doubts(name, result, 1);
        bands.doubt(name, result).ifPresent(remarks::add);
        cells.put(name, Cell.of(figure(result, 1), result, 1));
        cells.put(bands == SilBands.LOW_DEMAND ? "Low demand" : "High demand", Cell.remark(bands.cell(result)));
    }

    private void load(Result mean) {
        boolean yearly = mission.time().isEmpty() || ResultWords.isLongRun(mission.time());
        double span = yearly ? HOURS_A_YEAR : mission.time().getAsDouble();
        boolean hours = yearly || outlook.inHours();
        claims.add(new Claim(
                opening((mission.time().isEmpty() ? "" : span() + ", ") + "the loss-of-load expectation (LOLE) is "
                        + about(mean)),
                figure(mean, span) + (hours ? " hours" : "") + (yearly ? " a year" : ""),
                ": the mean time for which " + results.top() + " is below "
                        + results.demandPart().orElseThrow() + "."));
        doubts("LOLE", mean, span);
        cells.put(yearly ? "Span" : "Time", yearly ? Cell.key("a year") : Cell.time(mean));
        cells.put("LOLE", Cell.of(figure(mean, span), mean, span));
        known(Measure.EXPECTED_SHORTFALL).ifPresent(shortfall -> {
            String unit = ", in the unit of the levels times " + (hours ? "hours" : "that of time") + ".";
            if (yearly || outlook.steady()) {
                claims.add(new Claim(
                        "The expected energy not supplied (EENS) is " + about(shortfall),
                        figure(shortfall, span) + (yearly ? " a year" : ""),
                        unit));
                doubts("EENS", shortfall, span);
                cells.put("EENS", Cell.of(figure(shortfall, span), shortfall, span));
            } else {
                remarks.add(
                        "The expected shortfall changes with time, and is " + about(shortfall) + figure(shortfall, 1)
                                + " at the end. If it were that throughout, the expected energy not supplied (EENS)"
                                + " would be "
                                + figure(shortfall, span) + unit);
            }
        });
    }

    /** The range of a scaled result, and its error if that reaches the digits shown. */
    private void doubts(String name, Result result, double factor) {
        result.range()
                .ifPresent(range -> range(
                        name,
                        result,
                        "[" + Numbers.rounded(range.lower() * factor, DIGITS, RoundingMode.FLOOR) + ", "
                                + Numbers.rounded(range.upper() * factor, DIGITS, RoundingMode.CEILING) + "]"));
        if (ResultWords.isRough(result) && result.error().isPresent()) {
            remarks.add("The estimated error of the " + name + " is "
                    + Numbers.rounded(result.error().getAsDouble() * factor, 1, RoundingMode.UP) + ".");
        }
    }

    private void range(String name, Result result, String limits) {
        result.range()
                .filter(range -> result.spread().isEmpty())
                .ifPresent(range -> remarks.add(
                        switch (range.basis()) {
                            case PROVED ->
                                "Over all values of the imprecise parameters, the " + name + " lies in " + limits + ".";
                            case BEST_FOUND ->
                                "A search over the imprecise parameters found the " + name + " to range over " + limits
                                        + ". The true range may be wider.";
                            case GUARANTEED ->
                                "The structure is too hard to solve exactly, but the " + name + " is sure to lie in "
                                        + limits + ".";
                            case CONFIDENCE_95 ->
                                "The " + name + " is simulated, with the 95% confidence interval " + limits + ".";
                        }));
    }

    private String span() {
        return ResultWords.isLongRun(mission.time())
                ? "in the long run"
                : outlook.inHours()
                        ? "over the first " + ResultWords.time(mission.time()) + " hours"
                        : "up to time " + ResultWords.time(mission.time());
    }

    /** A demand of 1 that stands alone needs no mention, nor does one that the sentence before has named. */
    private String atDemand() {
        return mission.demand()
                .filter(demand ->
                        claims.isEmpty() && (results.demands().size() > 1 || demand.compareTo(BigDecimal.ONE) != 0))
                .map(demand -> " at demand " + Systems.text(demand))
                .orElse("");
    }

    private String opening(String words) {
        return results.request().evidence().isEmpty() || !claims.isEmpty()
                ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
                : ResultWords.given(results.request()) + ", " + words;
    }

    private Optional<Result> known(Measure measure) {
        return mission.known(results, measure);
    }

    private String name(Measure measure) {
        return ResultWords.name(measure, results);
    }

    private static String hoursAYear(Result share) {
        return figure(share, HOURS_A_YEAR) + " hours a year";
    }

    private static String figure(Result result, double factor) {
        return Numbers.rounded(result.value().orElseThrow() * factor, DIGITS, RoundingMode.HALF_EVEN);
    }

    private static String about(Result result) {
        return ResultWords.isRough(result) ? "about " : "";
    }
}
