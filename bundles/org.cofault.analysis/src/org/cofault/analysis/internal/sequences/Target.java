package org.cofault.analysis.internal.sequences;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.model.query.EventPath;
import org.cofault.model.query.Spelling;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.Variant;

/** The paths of one sequence or end state, each compiled on its own. Its frequency is their weighted sum. */
final class Target {
    /** A path, with a name that tells it from the others. */
    record Way(EventPath path, String name, Compilation compilation) {
        double weight(Valuation valuation) {
            return path.weight(valuation::exactly).doubleValue();
        }

        /** For each level of its top, 1 if the path is taken. */
        double[] taken() {
            double[] payoff = new double[compilation.compiled().levels(top()).length];
            payoff[0] = isPossible() ? 1 : 0;
            return payoff;
        }

        boolean isPossible() {
            return PathOdds.canHold(compilation, top());
        }

        double probability(Valuation valuation, double time) {
            return Vectors.dot(taken(), compilation.evaluate(valuation, time).top());
        }

        int top() {
            return compilation.derived().model().top();
        }
    }

    private static final int MOST_NAMED = 12;

    private final DerivedModel derived;
    private final List<Way> ways = new ArrayList<>();
    private final Map<Subject, Integer> subjects = new LinkedHashMap<>();

    /** @param forces whether components get the switches that importance needs */
    Target(AnalysisRun run, List<EventPath> paths, ModuleLaws laws, boolean forces) {
        String name = run.request().sequence().orElseThrow();
        List<Integer> chosen = IntStream.range(0, paths.size())
                .filter(i -> name.equals(paths.get(i).sequence())
                        || name.equals(paths.get(i).end().getEndState()))
                .boxed()
                .toList();
        if (chosen.isEmpty()) {
            throw unknown(run, name, paths);
        }

        derived = new DerivedModel(
                run,
                new Variant(
                        run.request().ignoresCommonCauses(),
                        true,
                        component -> forces && !run.plan().couplings().reasons().containsKey(component),
                        run.plan().asks(Measure.CCF_SHARE),
                        true));
        findSubjects(run, chosen);
        Map<String, Long> counts =
                chosen.stream().collect(Collectors.groupingBy(i -> paths.get(i).sequence(), Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        for (int index : chosen) {
            run.monitor().report("Compiling each path", (double) chosen.indexOf(index) / chosen.size());
            EventPath path = paths.get(index);
            int node = derived.model().paths().get(index);
            int number = numbers.merge(path.sequence(), 1, Integer::sum);
            Compilation compilation = new Compilation(
                    run,
                    derived.about(node),
                    laws,
                    run.plan().asksDiagnosis() ? subjects.values() : List.of(),
                    run.budget());
            ways.add(new Way(
                    path,
                    path.sequence() + (counts.get(path.sequence()) > 1 ? " (path " + number + ")" : ""),
                    compilation));
        }
        // One way stays even if none can be taken, to check the evidence and to give the levels of the subjects.
        Way first = ways.get(0);
        ways.removeIf(way -> !way.isPossible());
        if (ways.isEmpty()) {
            ways.add(first);
        }
    }

    boolean hasSwitches() {
        return !derived.model().nodes(Role.FORCING).isEmpty();
    }

    DerivedModel derived() {
        return derived;
    }

    List<Way> ways() {
        return ways;
    }

    /** The components and common-cause events that the paths or the evidence depend on, with their nodes. */
    Map<Subject, Integer> subjects() {
        return subjects;
    }

    double frequency(Valuation valuation, double time) {
        return ways.stream()
                .mapToDouble(way -> way.weight(valuation) * way.probability(valuation, time))
                .sum();
    }

    long work() {
        return ways.stream().mapToLong(way -> way.compilation.work()).sum();
    }

    private void findSubjects(AnalysisRun run, List<Integer> chosen) {
        SolverModel model = derived.model();
        BitSet tops = new BitSet();
        chosen.forEach(index -> tops.set(model.paths().get(index)));
        BitSet relevant = model.network().below(tops);
        relevant.or(derived.seen());
        // What a component propagates follows from its state, and not from its level.
        run.plan().causes().stream()
                .filter(Component.class::isInstance)
                .map(cause -> derived.parts().get(Subjects.of(cause)))
                .filter(node -> model.network().below(node).intersects(relevant))
                .toList()
                .forEach(relevant::set);
        // The parts inside a dynamic module or a chain are not among the inputs of its outputs.
        model.modules().stream()
                .filter(module -> module.variable() >= 0 && relevant.get(module.variable()))
                .forEach(module -> module.members().keySet().forEach(relevant::set));
        model.patterns().stream()
                .filter(pattern -> relevant.get(pattern.variable()))
                .forEach(pattern ->
                        pattern.digits().forEach(digit -> digit.hidden().forEach(relevant::set)));
        boolean[] folded = {false};
        derived.partsAndEvents().forEach((subject, node) -> {
            boolean constant =
                    model.network().isVariable(node) && model.network().outcomes(node).length == 1;
            folded[0] |= constant && subject.kind() == Kind.COMPONENT;
            if (!constant && relevant.get(node) && (subject.kind() == Kind.COMPONENT || subject.kind() == Kind.EVENT)) {
                subjects.put(subject, node);
            }
        });
        if (folded[0] && (run.plan().asks(Family.IMPORTANCE) || run.plan().asksDiagnosis())) {
            run.remarks()
                    .note(
                            Codes.CONSTANTS_FOLDED,
                            "Components that are failed for certain or never fail are taken as settled. They are"
                                    + " not listed, and neither is what they make irrelevant.",
                            run.model());
        }
    }

    private static BadRequest unknown(AnalysisRun run, String name, List<EventPath> paths) {
        List<String> names = Stream.concat(
                        paths.stream().map(path -> path.end().getEndState()).filter(Objects::nonNull),
                        paths.stream().map(EventPath::sequence))
                .distinct()
                .toList();
        String choice = "Choose from " + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? ", ..." : ".");
        return new BadRequest(
                Codes.NO_SEQUENCE,
                "There is no sequence or end state '" + name + "'.",
                Advice.of(
                        names.isEmpty()
                                ? "The system has no initiator."
                                : Spelling.nearest(name, names)
                                        .map(other -> "Did you mean '" + other + "'?")
                                        .orElse(choice)),
                run.model());
    }
}
