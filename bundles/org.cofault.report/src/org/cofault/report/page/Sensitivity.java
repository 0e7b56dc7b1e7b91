package org.cofault.report.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Swing;

/** Halves and doubles each parameter in turn. What it leaves out for its cost goes by work, so reports repeat. */
final class Sensitivity {
    /** The work that all of it may take, in multiplications, and the cost of things in that unit. */
    private static final double EFFORT = 4e9;

    private static final int WORK_PER_DECLARATION = 5000;
    private static final double WORK_PER_DYNAMIC_MODULE = 2e7;
    /** A new structure is compiled, and may be much harder than the present one. */
    private static final int COST_OF_A_STRUCTURE = 50;

    private static final long MEMORY_FOR_A_STRUCTURE = 128 << 20;
    private static final int FEWEST_TRIED = 4;

    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** The risk for the mission. */
    final Result base;
    /** The widest first. */
    final List<Swing> swings = new ArrayList<>();
    /** The parameters that would have taken too long. */
    final List<String> untried = new ArrayList<>();

    private final Review review;
    private final PreparedAnalysis prepared;
    private final Progress progress;

    Sensitivity(Review review, Result base, PreparedAnalysis prepared, Progress progress) {
        this.review = review;
        this.prepared = prepared;
        this.progress = progress;
        this.base = base;
        Set<String> structural = Set.copyOf(review.instance.getStructuralParameters());
        // Those of the structure come last, since each of them discards what is compiled.
        List<Parameter> parameters = Systems.declared(review.instance, Parameter.class).stream()
                .filter(parameter -> Origins.source(parameter).eContainer() instanceof SystemModel)
                .filter(parameter -> parameter.getValue().signum() != 0)
                .sorted(Comparator.comparing(parameter -> structural.contains(parameter.getName())))
                .toList();
        double once = WORK_PER_DECLARATION
                        * (double) review.instance.getDeclarations().size()
                + review.main.modules().stream()
                                .mapToDouble(module -> module.dynamic() ? WORK_PER_DYNAMIC_MODULE : module.size())
                                .sum()
                        * (base.measure() == Measure.MEAN_UNAVAILABILITY
                                ? review.outlook.evaluationsOfMeans(
                                        base.time().stream().boxed().toList())
                                : 1);
        double spent = 0;
        for (Parameter parameter : parameters) {
            boolean shapes = structural.contains(parameter.getName());
            double cost = 2 * once * (shapes ? COST_OF_A_STRUCTURE : 1);
            if (spent + cost <= EFFORT || !shapes && swings.size() < FEWEST_TRIED) {
                spent += cost;
                swings.add(swing(parameter, shapes));
            } else {
                untried.add(parameter.getName());
            }
        }
        swings.sort(Comparator.comparing(swing -> -(float) swing.width(base)));
    }

    Grid table() {
        String risk = base.measure().title(review.main.hasRepair());
        return Grid.ofText(
                risk + " with each parameter halved and doubled (as it is: " + Numbers.of(base) + ")",
                List.of("Parameter", "Value", "Halved", "Doubled", "Note"),
                swings.stream()
                        .map(swing -> List.of(
                                swing.parameter(),
                                Numbers.rounded(swing.value()),
                                swing.halved().map(ResultWords::cell).orElse("-"),
                                swing.doubled().map(ResultWords::cell).orElse("-"),
                                swing.note()))
                        .toList());
    }

    private Swing swing(Parameter parameter, boolean shapes) {
        Request request = review.request
                .withComparison(false)
                .withPartsListed(false)
                .withBounds(false)
                .withImportanceOf(Measure.UNRELIABILITY)
                .withMeasures(EnumSet.of(Measure.UNRELIABILITY, base.measure()));
        // The model's times and demands can follow only a parameter of the structure.
        request = shapes
                ? request.withMemory(request.memory().orElse(MEMORY_FOR_A_STRUCTURE))
                : review.mission.narrow(request);
        BigDecimal value = parameter.getValue();
        StringJoiner notes = new StringJoiner(" ");
        Optional<Result> halved =
                side(request.withParameter(parameter.getName(), value.multiply(HALF)), "Halved", notes);
        Optional<Result> doubled = side(request.withParameter(parameter.getName(), value.add(value)), "Doubled", notes);
        return new Swing(parameter.getName(), value.doubleValue(), halved, doubled, notes.toString());
    }

    private Optional<Result> side(Request request, String how, StringJoiner notes) {
        try {
            Result result = Mission.result(prepared.analyse(request, progress), base.measure());
            if (result.value().isEmpty()) {
                notes.add(how + ": " + result.note());
                return Optional.empty();
            }
            if (!ResultWords.circumstances(result).equals(ResultWords.circumstances(base))) {
                notes.add(how + ", it is" + ResultWords.circumstances(result) + ".");
            }
            return Optional.of(result);
        } catch (AnalysisException refusal) {
            notes.add(how + ": " + refusal.problems().get(0).statement());
            return Optional.empty();
        }
    }
}
