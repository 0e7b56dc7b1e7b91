package org.cofault.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.transform.modules.Derivation;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class OutputTest {
    /** A repeated input, a table, a group and a spare gate, each of which has its own kind of link. */
    private static final String VARIED = """
            system Varied
            type T exponential(rate = 0.001)
            component a : T
            component b : T
            component c : T
            component d : T
            gate standby = coldspare(c, d)
            block twice = sum(a, b, series(a, b, a))
            block all = table(twice, standby) {
              when 3, 1 then 1 at 0.9, 0 at 0.1
              otherwise 0
            }
            ccf pair of a, b : beta(0.1)
            top all
            """;

    @Test
    void writesTheReportIntoTheProject() throws Exception {
        IFile model = Workbench.file("plant.mss", Views.PLANT);
        Views.replace(Workbench.open(model), "0.01", "0.5");
        Views.execute("report");
        Views.settle();
        IFile page = model.getProject().getFile("plant-report.html");
        assertTrue(page.readString().contains("0.4655"));
    }

    @Test
    void linksTheReportOfALinkedModel(@TempDir Path outside) throws Exception {
        IFile model = Workbench.project().getFile("plant.mss");
        model.createLink(
                Files.writeString(outside.resolve("plant.mss"), Views.PLANT).toUri(), IResource.NONE, null);
        Workbench.open(model);
        Views.execute("report");
        Views.settle();
        assertTrue(model.getProject().getFile("plant-report.html").readString().contains("0.92169"));
    }

    @Test
    void aRefusedReportLeavesTheOldOne() throws Exception {
        IFile model = Workbench.file("plant.mss", VARIED);
        IFile page = Workbench.write(model.getProject().getFile("plant-report.html"), "old");
        Workbench.open(model);
        Views.execute("report");
        Views.settle();
        assertTrue(Views.messages().contains("no time is given"), Views.messages());
        assertEquals("old", page.readString());
    }

    @Test
    void saysWhenAFileCannotBeWritten() throws Exception {
        IFile model = Workbench.file("plant.mss", Views.PLANT);
        model.getProject().getFolder("plant.derived.xmi").create(true, true, null);
        Workbench.open(model);
        Views.execute("exportDerived");
        Views.settle();
        assertTrue(Views.messages().contains("it is a folder"), Views.messages());
    }

    @Test
    void derivedModelsLoadAgainWithTheirTraceLinks() throws Exception {
        IFile model = Workbench.file("plant.mss", VARIED);
        Workbench.open(model);
        Views.execute("exportDerived");
        Views.settle();
        assertTrue(Views.messages().startsWith("note: Wrote"), Views.messages());
        ModelDocument document = ModelFiles.parse("plant.mss", VARIED);
        Derivation solved =
                Analyser.prepare(document).derivation(Request.defaults().withTimes(List.of(1.0)), Progress.NONE);
        List<EObject> expected = new ArrayList<>(solved.models());
        assertTrue(expected.size() > 1);
        expected.addAll(List.of(solved.system().source().getSystem(), document.model()));
        URI file = URI.createFileURI(
                model.getProject().getFile("plant.derived.xmi").getLocation().toOSString());
        Resource loaded = new ResourceSetImpl().getResource(file, true);
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(loaded));
        assertTrue(EcoreUtil.equals(expected, loaded.getContents()));
    }
}
