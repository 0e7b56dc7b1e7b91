package org.cofault.analysis.internal.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.eclipse.emf.ecore.EObject;

/** Draws the uncertain data of one run, and gives each row of its answer a distribution. */
public final class Uncertainty {
    private static final int MOST_FOR_ALL_CORNERS = 4;
    private static final int MOST_USES_NAMED = 10;
    private static final double UNSURE_MEAN = 0.1;
    private static final String NO_VARIANCE =
            "The uncertain data do not change the result, so there is no variance to share out.";

    private final AnalysisRun run;
    private final UncertainData data;
    private final DrawRunner runner;
    private final Map<ResultRow.Key, Integer> indices = new HashMap<>();
    private final List<SpreadRow.Found> spreads = new ArrayList<>();
    private final List<ResultRow> shares = new ArrayList<>();
    private final double[] leastMeans;
    private final double[] mostMeans;
    private final boolean boxed;
    /** For each place, the most draws that were cut at any one set of imprecise values. */
    private final int[] cuts;

    public Uncertainty(AnalysisRun run, Answer answer) {
        this.run = run;
        data = new UncertainData(run);
        runner = new DrawRunner(run, data, answer.repeaters());
        IntStream.range(0, runner.rows().size())
                .forEach(index -> indices.put(shown(runner.rows().get(index)).key(), index));
        leastMeans = new double[runner.rows().size()];
        mostMeans = new double[leastMeans.length];
        cuts = new int[data.cutPlaces().size()];
        if (data.sources().isEmpty()) {
            run.remarks()
                    .note(
                            Codes.NO_DISTRIBUTIONS,
                            "The model has no uncertain data, so every draw is the same. Give a parameter a"
                                    + " distribution, as in 'parameter q ~ lognormal(mean = 1e-3, ef = 3)'.",
                            run.model());
        }
        drawAtNominalValues();
        boxed = run.request().isBounded() && !data.imprecise().isEmpty();
        if (boxed) {
            searchBox();
        }
        warnOfCuts();
        warnOfUnsureMeans();
    }

    /** The rows of the measure 'variance-share'. */
    public List<ResultRow> shares() {
        return shares;
    }

    /** With the range of its mean, if there are imprecise parameters. */
    public ResultRow bounded(ResultRow row) {
        Integer index = index(row);
        return boxed && index != null
                ? row.within(new Range(leastMeans[index], mostMeans[index], Basis.BEST_FOUND))
                : row;
    }

    public Result spread(ResultRow row) {
        Integer index = index(row);
        if (index == null && row.value().isPresent() && row.measure() != Measure.VARIANCE_SHARE) {
            run.remarks()
                    .note(
                            Codes.NO_DISTRIBUTIONS,
                            "Some results of " + row.measure().id()
                                    + " have no distribution: cut sets, results within bounds and those without a"
                                    + " value in some draw get none.",
                            run.model());
        }
        return index == null ? row : new SpreadRow(row, spreads.get(index));
    }

    private Integer index(ResultRow row) {
        Integer index = indices.get(row.key());
        boolean enclosed =
                row.range().filter(range -> range.basis() == Basis.GUARANTEED).isPresent();
        return index == null
                        || row.value().isEmpty()
                        || enclosed
                        || Double.isNaN(spreads.get(index).mean())
                ? null
                : index;
    }

    private ResultRow shown(ResultRow row) {
        return run.plan().load().isPresent() ? row.withoutDemand() : row;
    }

    private void drawAtNominalValues() {
        List<ResultRow> rows = runner.rows();
        int[] varied = IntStream.range(0, rows.size())
                .filter(i -> isVaried(rows.get(i)))
                .toArray();

        VarianceShares variances = new VarianceShares(
                data.sources(),
                varied,
                Arrays.stream(varied).mapToDouble(i -> rows.get(i).number()).toArray(),
                run.plan().draws());
        Sample sample = draw(
                Map.of(), "Drawing the uncertain data", outcome -> variances.add(outcome.shares(), outcome.values()));
        for (int row = 0; row < rows.size(); row++) {
            double[] percentiles = sample.percentiles(row);
            spreads.add(new SpreadRow.Found(
                    sample.mean(row),
                    sample.meanError(row, percentiles[50]),
                    sample.stddev(row),
                    percentiles,
                    percentiles.clone(),
                    percentiles.clone()));
            leastMeans[row] = sample.mean(row);
            mostMeans[row] = sample.mean(row);
        }
        for (int i = 0; i < varied.length; i++) {
            addShares(rows.get(varied[i]), variances, i);
        }

        if (sample.keptDraws() < run.plan().draws()) {
            run.remarks()
                    .note(
                            Codes.DRAWS_THINNED,
                            "There are so many results that their percentiles come from the first " + sample.keptDraws()
                                    + " draws. Ask for fewer measures or times to use all.",
                            run.model());
        }
    }

    private Sample draw(Map<Parameter, Double> ends, String task, Consumer<DrawRunner.Outcome> also) {
        Sample sample = new Sample(leastMeans.length, run.plan().draws());
        int[] own = new int[cuts.length];
        runner.run(ends, task, also.andThen(outcome -> {
            sample.add(outcome.values());
            for (int place = outcome.cut().nextSetBit(0);
                    place >= 0;
                    place = outcome.cut().nextSetBit(place + 1)) {
                own[place]++;
            }
        }));
        Arrays.setAll(cuts, place -> Math.max(cuts[place], own[place]));
        return sample;
    }

    private boolean isVaried(ResultRow row) {
        return run.plan().asks(Measure.VARIANCE_SHARE)
                && row.measure() == run.plan().varied()
                && run.request().sequence().map(row.subject().name()::equals).orElse(true);
    }

    private void addShares(ResultRow of, VarianceShares variances, int index) {
        for (int source = 0; source < data.sources().size(); source++) {
            Subject subject = data.sources().get(source).subject();
            ResultRow.Key key = new ResultRow.Key(
                    Measure.VARIANCE_SHARE,
                    subject,
                    null,
                    of.key().time(),
                    of.key().demand());
            double share = variances.of(source, index);
            ResultRow row = Double.isNaN(share)
                    ? key.undefined(of.value().isEmpty() ? of.note() : NO_VARIANCE)
                    : key.value(share).simulated(null);
            shares.add(
                    subject.kind() == Kind.GROUP && !Double.isNaN(share)
                            ? row.noting("It is that of the share of single failures in the group.")
                            : row);
        }
    }

    private void warnOfCuts() {
        Set<EObject> told = new HashSet<>();
        List<EObject> places = data.cutPlaces();
        List<Integer> worstFirst = IntStream.range(0, cuts.length)
                .filter(index -> cuts[index] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(index -> -cuts[index]))
                .filter(index -> told.add(Origins.source(places.get(index))))
                .toList();
        for (int rank = 0; rank < Math.min(MOST_USES_NAMED, worstFirst.size()); rank++) {
            EObject place = places.get(worstFirst.get(rank));
            String percent = Systems.text(new BigDecimal(
                    100.0 * cuts[worstFirst.get(rank)] / run.plan().draws(), new MathContext(2)));
            int more = rank == MOST_USES_NAMED - 1 ? worstFirst.size() - MOST_USES_NAMED : 0;
            run.remarks()
                    .warn(
                            Codes.DRAWS_CUT,
                            "In " + (boxed ? "up to " : "") + percent + "% of the draws "
                                    + (place instanceof Quantity
                                            ? "this number was out of its range, and was cut to it."
                                            : "these probabilities did not fit a sum of 1, and were scaled to it.")
                                    + " That moves the mean." + (more > 0 ? " (And " + more + " more like this.)" : ""),
                            Advice.of(
                                    place instanceof Quantity
                                            ? "Use a distribution that stays in range, such as beta for a probability."
                                            : "Leave room for them in a 'rest', or write one as 1 less the others."),
                            place);
        }
    }

    /** An error is measured against the mean, unless that is near 0 only because values of both signs cancel. */
    private void warnOfUnsureMeans() {
        List<String> measures = IntStream.range(0, spreads.size())
                .filter(row -> {
                    SpreadRow.Found found = spreads.get(row);
                    boolean cancels = found.percentile(5) < 0 && found.percentile(95) > 0;
                    return found.meanError() > UNSURE_MEAN * (cancels ? found.stddev() : Math.abs(found.mean()));
                })
                .mapToObj(row -> runner.rows().get(row).measure())
                .filter(measure -> run.plan().asks(measure))
                .map(Measure::id)
                .distinct()
                .toList();
        if (!measures.isEmpty()) {
            run.remarks()
                    .warn(
                            Codes.DRAWS_FEW,
                            "A few extreme draws decide some means of " + String.join(", ", measures)
                                    + ". These are unsure by over 10%, and most likely too low. Standard deviations"
                                    + " and shares of the variance are less sure still.",
                            Advice.of("Take more draws, or go by the percentiles."),
                            run.model());
        }
    }

    /**
     * Repeats the same draws at the corners of the imprecise parameters; of many, at the two that look worst and best.
     */
    private void searchBox() {
        List<Parameter> imprecise = data.imprecise();
        if (imprecise.size() <= MOST_FOR_ALL_CORNERS) {
            IntStream.range(0, 1 << imprecise.size())
                    .forEach(corner -> visit(ends(imprecise, i -> (corner >> i & 1) == 1)));
            return;
        }
        List<ResultRow> rows = runner.rows();
        int lead = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).measure() == Measure.UNRELIABILITY)
                .reduce((first, last) -> last)
                .orElse(rows.size() - 1);
        BitSet raises = new BitSet();
        for (int i = 0; lead >= 0 && i < imprecise.size(); i++) {
            List<Parameter> one = List.of(imprecise.get(i));
            raises.set(
                    i,
                    visit(ends(one, only -> true)).mean(lead)
                            > visit(ends(one, only -> false)).mean(lead));
        }
        visit(ends(imprecise, raises::get));
        visit(ends(imprecise, i -> !raises.get(i)));
    }

    private static Map<Parameter, Double> ends(List<Parameter> parameters, IntPredicate upper) {
        Map<Parameter, Double> ends = new HashMap<>();
        IntStream.range(0, parameters.size())
                .forEach(i -> ends.put(
                        parameters.get(i),
                        (upper.test(i)
                                        ? parameters.get(i).getUpper()
                                        : parameters.get(i).getLower())
                                .doubleValue()));
        return ends;
    }

    private Sample visit(Map<Parameter, Double> ends) {
        Sample sample = draw(ends, "Drawing at the ends of the imprecise parameters", outcome -> {});
        for (int row = 0; row < leastMeans.length; row++) {
            if (!Double.isNaN(sample.mean(row))) {
                leastMeans[row] = Math.min(leastMeans[row], sample.mean(row));
                mostMeans[row] = Math.max(mostMeans[row], sample.mean(row));
                double[] percentiles = sample.percentiles(row);
                SpreadRow.Found band = spreads.get(row);
                Arrays.setAll(band.lowest(), percent -> Math.min(band.lowest()[percent], percentiles[percent]));
                Arrays.setAll(band.highest(), percent -> Math.max(band.highest()[percent], percentiles[percent]));
            }
        }
        return sample;
    }
}
