package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.report.HtmlReport;
import org.cofault.solver.operator.Bit;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.DiscreteTimeNetwork;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.TimeNode;
import org.cofault.transform.bn.TimeNodeKind;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.cofault.transform.ugf.Conditioning;
import org.cofault.transform.ugf.Sharing;
import org.cofault.transform.ugf.UgfModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransformationTest {
    @Test
    void everyPartHasOneNodeThatTracesBackToIt() {
        SystemModel model = example("bridge").model();
        BayesianNetwork network = SystemToBn.transform(Instantiation.of(model), Variant.PLAIN);
        Set<Part> parts = Set.copyOf(Systems.declared(model, Part.class));
        List<? extends Traced> derived = network.getNodes();
        List<EObject> sources = derived.stream()
                .filter(element -> element.getRole() == Role.PART)
                .map(Traced::getSource)
                .map(Origins::source)
                .toList();
        assertEquals(parts, Set.copyOf(sources));
        assertEquals(parts.size(), sources.size());
        assertTrue(
                derived.stream().allMatch(element -> EcoreUtil.isAncestor(model, Origins.source(element.getSource()))));
    }

    @Test
    void aWideGateStaysOneFunction() {
        SystemModel model = model(repeated(50, "component c# fixed(failure = 0.1)", "\n") + " gate g = vote(3 of "
                        + repeated(50, "c#", ", ") + ") top g")
                .model();
        BayesianNetwork network = SystemToBn.transform(Instantiation.of(model), Variant.PLAIN);
        assertEquals(51, network.getNodes().size());
        assertEquals(48, ((Primitive) ((FunctionNode) network.getTop()).getFunction()).getK());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "component a fixed(failure = 0.1) block g = series(sum(a, b), sum(a, c)) | SHARED_PART",
                "component a fixed(failure = 0.1) block g = series(sum(a, b), sum(c, d))"
                        + " ccf s of b, c : shock(probability = 0.1) | COMMON_CAUSE",
                "component a { state up level 1 probability 0.9 state burst level 0 probability rest fails c }"
                        + " block g = series(sum(a, b), sum(c, d)) | PROPAGATED_FAILURE"
            })
    void autoConditionsACompositionOnWhatItsOperandsShare(String parts, Sharing reason) throws AnalysisException {
        Derivation solved = derivation(
                model("type T fixed(failure = 0.2) component b : T component c : T component d : T " + parts
                        + " top g"),
                Request.defaults());
        assertEquals(
                List.of(reason),
                models(solved, UgfModel.class)
                        .flatMap(model -> model.getConditionings().stream())
                        .map(Conditioning::getReason)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "diagnosis", "feedwater", "production", "solar-array", "transmission"})
    void theModelsAreThoseOfTheEnginesAndTheirCasesGiveTheResult(String name) throws AnalysisException {
        for (Engine engine : List.of(Engine.AUTO, Engine.BN, Engine.UGF)) {
            Request request =
                    Request.defaults().withEngine(engine).withBounds(false).withPartsListed(false);
            Results results = Analyser.analyse(example(name), request);
            Derivation solved = derivation(example(name), request);
            assertEquals(
                    results.modules().stream()
                            .filter(module -> !module.dynamic())
                            .map(module -> module.engine() == Engine.UGF)
                            .toList(),
                    solved.modules().stream()
                            .filter(module -> !(solved.system()
                                            .network()
                                            .operator(module.module().owner())
                                    instanceof Bit))
                            .map(module -> module.model() instanceof UgfModel)
                            .toList());
            int last = solved.modules().size() - 1;
            Traced top = solved.modules().get(last).top();
            List<Derivation.Case> cases = solved.cases().get(last);
            List<Result> levels = results.of(Measure.PROBABILITY);
            for (Result level : levels) {
                if (level.time().equals(levels.get(levels.size() - 1).time())) {
                    double sum = cases.stream()
                            .filter(one -> one.levels()
                                            .get(top)
                                            .compareTo(level.level().orElseThrow())
                                    == 0)
                            .mapToDouble(Derivation.Case::probability)
                            .sum();
                    assertEquals(level.value().orElseThrow(), sum, 1e-12 * sum);
                }
            }
        }
    }

    @Test
    void aDynamicModuleIsSolvedFromItsRulesOrFromADiscreteTimeNetwork() throws AnalysisException {
        ModelDocument spare = model("component a exponential(rate = 1) component b exponential(rate = 2)"
                + " gate g = coldspare(a, b) top g analysis { time 1 }");
        for (Engine engine : List.of(Engine.AUTO, Engine.QUADRATURE)) {
            Derivation solved = derivation(spare, Request.defaults().withEngine(engine));
            assertEquals(solved.system().source().getModules(), solved.dynamic());
        }
        DiscreteTimeNetwork network = models(
                        derivation(spare, Request.defaults().withIntervals(4)), DiscreteTimeNetwork.class)
                .findFirst()
                .orElseThrow();
        List<TimeNode> nodes = network.getNodes();
        assertEquals(
                List.of(TimeNodeKind.LIFETIME, TimeNodeKind.LIFETIME, TimeNodeKind.RANK),
                nodes.stream().map(TimeNode::getKind).toList());
        assertEquals(List.of(nodes.get(0)), nodes.get(1).getParents());
        assertEquals(List.of(nodes.get(2)), network.getOutputs());
    }

    @Test
    void theReportShowsTheWorkingWithEachCondition() throws AnalysisException {
        ModelDocument document = model("component `a<` fixed(failure = 0.1) component b fixed(failure = 0.2)"
                + " component c fixed(failure = 0.3)"
                + " block left = sum(`a<`, b) block g = series(left, sum(`a<`, c)) top g");
        String html = HtmlReport.of(document, Map.of(), Request.defaults(), Progress.NONE)
                .html();
        String text = html.replace("</td><td>", " ").replaceAll("<[^>]*>", "");
        for (String line : List.of(
                "ua&lt;(z) = 0.1 z0 + 0.9 z1",
                "uleft(z) = 0.02 z0 + 0.26 z1 + 0.72 z2",
                "0.44 z0 + 0.56 z1 for (0), with probability 0.1",
                "0.44 z1 + 0.56 z2 for (1), with probability 0.9",
                "ug(z) = 0.044 z0 + 0.452 z1 + 0.504 z2",
                "\n1 1 2 0.72\n")) {
            assertTrue(text.contains(line), line);
        }
    }

    @Test
    void anIntermediateValueIsNamedAfterItsComponent() throws AnalysisException {
        ModelDocument document =
                model("component p[2] fixed(failure = 0.1) ccf wear of p[*] : beta(0.1) block g = sum(p[*]) top g");
        Derivation solved = derivation(document, Request.defaults().withEventsListed(true));
        assertEquals(
                List.of("p[1]", "p[2]", "g"),
                solved.modules().stream().map(module -> module.top().getName()).toList());
    }

    private static Derivation derivation(ModelDocument document, Request request) throws AnalysisException {
        return Analyser.prepare(document).derivation(request, Progress.NONE);
    }

    private static <T> Stream<T> models(Derivation solved, Class<T> kind) {
        return solved.models().stream().filter(kind::isInstance).map(kind::cast);
    }
}
