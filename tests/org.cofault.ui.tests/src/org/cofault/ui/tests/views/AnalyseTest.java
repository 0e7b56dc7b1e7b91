package org.cofault.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.SolverJob;
import org.cofault.ui.views.results.ResultsView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class AnalyseTest {
    private static final String AGEING = "system S\ncomponent a exponential(rate = 0.001)\ntop a\n";

    @Test
    void analysesTheUnsavedText() throws Exception {
        IEditorPart editor = Views.analyse(Workbench.file("é plant.mss", Views.PLANT));
        assertEquals(List.of("0.92169"), Views.column("System", "Reliability"));
        Views.choose("System", "Reliability without common causes");
        assertEquals(List.of("0.9702"), Views.column("System", "Reliability"));
        Views.choose("System", "Reliability");
        Views.replace(editor, "0.01", "0.5");
        Views.execute("analyse");
        Views.settle();
        assertEquals(List.of("0.4655"), Views.column("System", "Reliability"));
        assertTrue(Views.headline().startsWith("Results of é plant.mss."), Views.headline());
    }

    @Test
    void analysesTheUnsavedTextOfAnotherFormat() throws Exception {
        IEditorPart editor =
                Views.analyse(Workbench.file("tree.dft", "toplevel T;\nT and A B;\nA prob=0.1;\nB prob=0.2;\n"));
        assertEquals(List.of("0.02"), Views.column("System", "Unreliability"));
        Views.replace(editor, "0.2", "0.5");
        Views.execute("analyse");
        Views.settle();
        assertEquals(List.of("0.05"), Views.column("System", "Unreliability"));
        Views.table("Parts").select(Views.column("Parts", "Part").indexOf("B"));
        Views.table("Parts").notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(3, Views.selection(editor).getStartLine());
    }

    @Test
    void followsAnIncludedFile() throws Exception {
        String data = "<opsa-mef><model-data>\n<define-basic-event name='A'><float value='0.2'/></define-basic-event>"
                + "</model-data></opsa-mef>";
        IFile included = Workbench.file("data.xml", data);
        IEditorPart editor = Views.analyse(Workbench.write(included.getProject().getFile("tree.xml"), """
                <opsa-mef><xi:include href="data.xml"/><define-fault-tree name="F">
                <define-gate name="T"><and><event name="A"/><event name="B"/></and></define-gate>
                <define-basic-event name="B"><float value="0.1"/></define-basic-event>
                </define-fault-tree></opsa-mef>"""));
        Views.replace(editor, "0.1", "0.5");
        Views.execute("analyse");
        Views.settle();
        assertEquals(List.of("0.1"), Views.column("System", "Unreliability"));

        Views.table("Parts").select(Views.column("Parts", "Part").indexOf("A"));
        Views.table("Parts").notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("data.xml", Workbench.page().getActiveEditor().getTitle());
        assertEquals(1, Views.selection(Workbench.page().getActiveEditor()).getStartLine());

        Workbench.page().activate(editor);
        Workbench.waitUntil(() -> Views.headline().startsWith("Results of tree.xml."));
        included.setContents(data.replace("0.2", "0.3").getBytes(StandardCharsets.UTF_8), true, false, null);
        Workbench.waitUntil(() -> Views.headline().contains("Out of date"));
    }

    @Test
    void analysesTheFileSelectedInTheProjectExplorer() throws Exception {
        IFile file = Workbench.file("closed.mss", Views.PLANT);
        IViewPart explorer = Workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Workbench.waitUntil(() -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
            return new StructuredSelection(file).equals(Workbench.page().getSelection());
        });
        Views.execute("analyse");
        Views.settle();
        assertTrue(Views.headline().startsWith("Results of closed.mss."), Views.headline());
    }

    @Test
    void hasAKeyAndAPlaceInTheEditorsMenu() throws Exception {
        IEditorPart editor = Workbench.open(Workbench.file("plant.mss", Views.PLANT));
        assertEquals(
                "F9",
                PlatformUI.getWorkbench()
                        .getService(IBindingService.class)
                        .getBestActiveBindingFormattedFor("org.cofault.ui.analyse"));
        assertTrue(Views.menuOf(editor.getAdapter(Control.class)).stream()
                .anyMatch(item -> item.getText().startsWith("Analyse")));
        editor.getAdapter(Control.class).getMenu().notifyListeners(SWT.Hide, new Event());
    }

    @Test
    void showsTheFaultsOfAModel() throws Exception {
        Views.analyse(Workbench.file("plant.mss", Views.PLANT.replace("top line", "top lime")));
        assertEquals("plant.mss cannot be analysed.", Views.headline());
        assertTrue(Views.messages().startsWith("error in line 8: "), Views.messages());
        assertEquals(List.of(), Views.tabs());
        Workbench.screenshot("results-fault");
    }

    @Test
    void marksAMissedRequirementUntilTheModelChanges() throws Exception {
        IFile file = Workbench.file("strict.mss", """
                system S
                component a fixed(failure = 0.1)
                top a
                require loose : unreliability <= 0.5
                require strict : unreliability <= 0.01
                """);
        IEditorPart editor = Views.analyse(file);
        Workbench.waitUntil(() -> linesOfMisses(file).equals(List.of(5)));
        assertEquals(List.of("0.4", "-0.09"), Views.column("Requirements", "Margin"));
        assertTrue(Views.headline().endsWith("Of 2 requirements, 1 is not met."), Views.headline());
        Views.table("Requirements").select(1);
        Views.choose("Requirements", "Go to Declaration");
        Workbench.waitUntil(() -> Views.selection(editor).getText().equals("strict"));
        Workbench.screenshot("requirement-missed");
        Views.replace(editor, "0.01", "0.2");
        Workbench.waitUntil(() -> linesOfMisses(file).isEmpty());
    }

    private static List<Integer> linesOfMisses(IFile file) {
        try {
            return Stream.of(file.findMarkers("org.cofault.ui.views.requirement", false, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                    .toList();
        } catch (CoreException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Test
    void takesTheTimeThatAModelLacks() throws Exception {
        Views.analyse(Workbench.file("ageing.mss", AGEING));
        assertTrue(Views.messages().contains("under Times"), Views.messages());
        assertTrue(Views.column("MTTF", "Value").get(0).startsWith("1000"));
        Views.enter("Times", "soon");
        assertEquals("error: Times: 'soon' is not a number.", Views.messages());
        Views.enter("Times", "1000");
        assertEquals(List.of("0.3678794"), Views.column("System", "Reliability"));
        assertEquals("", Views.messages());
    }

    @Test
    void goesOnAfterAStageIsRefused() throws Exception {
        Views.analyse(Workbench.file("plant.mss", Views.PLANT));
        Views.enter("Engine", "simulation");
        assertTrue(Views.labels("System").contains("Simulated, not exact"));
        assertTrue(Views.column("System", "Reliability").get(0).matches("0\\.92\\d* \\[.*]"));
        assertTrue(Views.labels("Importance").contains("Simulation gives no importance"));
        assertEquals(0, Views.table("Importance").getItemCount());
        assertTrue(Views.column("Diagnosis", "Subject").contains("valve"));
        Workbench.screenshot("results-simulated");
    }

    @Test
    void canBeCancelled() throws Exception {
        String parts = IntStream.range(0, 2000).mapToObj(index -> "c" + index).collect(Collectors.joining(", "));
        String text =
                "system S\ntype T exponential(rate = 0.001)\n" + parts.replaceAll("(c\\d+)(, )?", "component $1 : T\n")
                        + "block all = needs(1000 of " + parts + ")\ntop all\nanalysis { time 1 to 5000 step 1 }\n";
        IFile file = Workbench.file("large.mss", text);
        ResultsView.reveal(Workbench.page(), Optional.of(file.getLocationURI()));
        Analyses.start(file.getLocationURI());
        Workbench.waitUntil(() -> Views.headline().startsWith("Analysing"));
        Views.press(Views.results(), "Cancel Analysis");
        Workbench.waitUntil(() -> Views.headline().equals("The analysis of large.mss was cancelled."));
        assertEquals(0, Job.getJobManager().find(SolverJob.FAMILY).length);
    }
}
