package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.DerivedExport;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Library;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.DiscreteTimeNetwork;
import org.cofault.transform.bn.TimeNode;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.Wait;
import org.cofault.transform.ugf.Conditioning;
import org.cofault.transform.ugf.Polynomial;
import org.cofault.transform.ugf.UgfModel;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivedExportTest {
    private static final String SPARE =
            "component a exponential(rate = 1) component b exponential(rate = 2)" + " gate g = coldspare(a, b) top g";
    private static final Request AT_ONE = Request.defaults().withTimes(List.of(1.0));

    @Test
    void theEngineDecidesWhichModelsAreWritten() throws Exception {
        ModelDocument document = model("type T fixed(failure = 0.1) component c[3] : T"
                + " block g = series(sum(c[1], c[2]), sum(c[1], c[3])) top g");
        Resource composed = exported(document, Request.defaults().withEngine(Engine.UGF));
        assertEquals(1, all(composed, BayesianNetwork.class).size());
        assertEquals(1, all(composed, Conditioning.class).size());
        Resource networks = exported(document, Request.defaults().withEngine(Engine.BN));
        assertEquals(2, all(networks, BayesianNetwork.class).size());
        assertEquals(List.of(), all(networks, UgfModel.class));
    }

    @Test
    void aChainIsWrittenByItsRulesAndNeedsNoTime() throws Exception {
        Resource file = exported(model(SPARE), Request.defaults());
        assertEquals(1, all(file, DynamicModule.class).size());
        assertEquals(1, all(file, Wait.class).size());
        assertEquals(List.of(), all(file, DiscreteTimeNetwork.class));
    }

    @Test
    void discreteTimeAddsItsNetwork() throws Exception {
        for (Request request : List.of(AT_ONE.withIntervals(4), AT_ONE.withEngine(Engine.BN))) {
            Resource file = exported(model(SPARE), request);
            assertEquals(
                    all(file, DynamicModule.class),
                    all(file, DiscreteTimeNetwork.class).stream()
                            .map(DiscreteTimeNetwork::getModule)
                            .toList());
            assertEquals(3, all(file, TimeNode.class).size());
        }
    }

    @Test
    void importsComeAlongSoThatEveryTraceResolves(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("parts.mss"),
                "library Parts subsystem Pair() { component u[2] exponential(rate = 1 / year)"
                        + " block s = sum(u[*]) top s }");
        Path plant = Files.writeString(
                folder.resolve("plant.mss"), "system Plant import \"parts.mss\" block pair : Pair() top pair");
        assertEquals(
                List.of("Parts", "units"),
                all(exported(ModelFiles.read(plant), Request.defaults()), Library.class).stream()
                        .map(Library::getName)
                        .toList());
    }

    @Test
    void aSystemThatIsTooHardKeepsItsNetworkAndSaysSo() throws Exception {
        ModelDocument document = model(repeated(40, "component c# fixed(failure = 0.1)", "\n") + " gate g = vote(20 of "
                + repeated(40, "c#", ", ") + ") top g");
        DerivedExport export =
                DerivedExport.of(document, Request.defaults().withMemory(1), Sweep.none(), Progress.NONE);
        assertEquals(Codes.TOO_HARD, export.shortfall().orElseThrow().code());
        assertEquals(1, all(loaded(export), BayesianNetwork.class).size());
    }

    @Test
    void aParameterMayBeSetButNotSwept() throws Exception {
        ModelDocument document = model("parameter n = 2 component c[n] fixed(failure = 0.1) block g = sum(c[*]) top g");
        Resource file = loaded(DerivedExport.of(document, AT_ONE, Sweep.none().with("n", "5"), Progress.NONE));
        assertEquals(5, all(file, Polynomial.class).size());
        assertThrows(
                IOException.class,
                () -> DerivedExport.of(document, AT_ONE, Sweep.none().with("n", "3, 5"), Progress.NONE));
    }

    @Test
    void aSimulationIsRefused() {
        assertThrows(IOException.class, () -> exported(model(SPARE), AT_ONE.withEngine(Engine.SIMULATION)));
    }

    private static Resource exported(ModelDocument document, Request request) throws AnalysisException, IOException {
        DerivedExport export = DerivedExport.of(document, request, Sweep.none(), Progress.NONE);
        assertEquals(Optional.empty(), export.shortfall());
        return loaded(export);
    }

    private static Resource loaded(DerivedExport export) throws IOException {
        Resource file = new XMIResourceImpl();
        file.load(new ByteArrayInputStream(export.xmi()), Map.of());
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(file));
        return file;
    }

    private static <T> List<T> all(Resource file, Class<T> kind) {
        List<T> found = new ArrayList<>();
        file.getAllContents().forEachRemaining(element -> {
            if (kind.isInstance(element)) {
                found.add(kind.cast(element));
            }
        });
        return found;
    }
}
