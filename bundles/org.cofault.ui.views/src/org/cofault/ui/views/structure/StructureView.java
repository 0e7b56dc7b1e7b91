package org.cofault.ui.views.structure;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.EventTrees;
import org.cofault.report.diagram.Scene;
import org.cofault.report.internal.ResultWords;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.LatestResults;
import org.cofault.ui.views.analysis.Stage;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.EditorTracker;
import org.cofault.ui.views.widgets.Labels;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.ViewPart;

/** Draws the structure of the model in the editor as it is typed. */
public final class StructureView extends ViewPart {
    public static final String ID = "org.cofault.ui.views.structure";

    private static final String NO_MODEL = "Open a .mss model to see its structure.";

    private Composite root;
    private SceneCanvas canvas;
    private Label status;
    private Background<Picture> layout;
    private Consumer<ModelText> parsed;
    private Consumer<String> caret;
    private Room room;
    private OpenModel model;
    /** The path that a click or a row of results has led to. */
    private String revealed = "";

    private ModelText drawnText;
    private Results drawnImportance;
    private Results drawnFrequencies;

    /** @param scene null if the text cannot be drawn, and then the last drawing stays */
    private record Picture(Scene scene, String remark) {}

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
        canvas = new SceneCanvas(root, name -> {
            revealed = name;
            model.reveal(name);
        });
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        status = new Label(root, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .indent(4, 0)
                .applyTo(status);
        layout = new Background<>("Laying out the structure", canvas, this::display);
        IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
        toolbar.add(Actions.of("Zoom In", "zoom-in", () -> canvas.zoomBy(SceneCanvas.ZOOM_STEP)));
        toolbar.add(Actions.of("Zoom Out", "zoom-out", () -> canvas.zoomBy(1 / SceneCanvas.ZOOM_STEP)));
        toolbar.add(Actions.of("Fit", "fit", canvas::fit));
        Display display = root.getDisplay();
        parsed = text -> Background.onUi(display, this::update);
        // The caret at a declaration does not undo the choice of one of its instances.
        caret = name -> {
            if (!canvas.selected().equals(revealed) || !Scene.passes(revealed, name)) {
                revealed = "";
                canvas.select(name);
            }
        };
        room = new Room(this, root);
        Consumer<URI> analysed = location -> Background.onUi(display, this::update);
        LatestResults.addListener(analysed);
        root.addListener(SWT.Dispose, event -> {
            LatestResults.removeListener(analysed);
            detach();
        });
        say(NO_MODEL);
        EditorTracker.track(getSite().getPage(), root, this::follow);
    }

    @Override
    public <T> T getAdapter(Class<T> kind) {
        return kind == Control.class ? kind.cast(root) : super.getAdapter(kind);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    /** Selects the shape of a path in the model in front, now or as soon as that is drawn. */
    public void reveal(String path) {
        revealed = path;
        canvas.select(path);
    }

    private void follow(IEditorPart editor) {
        OpenModel next = OpenModel.of(editor).orElse(null);
        if (next != model) {
            detach();
            model = next;
            layout.cancel();
            canvas.clear();
            say(model == null ? NO_MODEL : "");
            if (model != null) {
                model.addListener(parsed);
                model.addCaretListener(caret);
            }
        }
        update();
    }

    private void detach() {
        if (model != null) {
            model.removeListener(parsed);
            model.removeCaretListener(caret);
        }
        model = null;
        drawnText = null;
    }

    private void update() {
        ModelText text = model == null ? null : model.latest();
        if (root.isDisposed()) {
            return;
        }
        room.need(model != null && (text == null || !(text.model() instanceof Library)));
        if (text == null) {
            return;
        }
        Optional<AnalysisOutcome> outcome = LatestResults.of(model.location()).filter(own -> !own.outOfDate());
        Results importance = outcome.flatMap(own -> own.of(Stage.IMPORTANCE)).orElse(null);
        Results frequencies = outcome.flatMap(own -> own.of(Stage.TOP))
                .filter(own -> !own.of(Measure.FREQUENCY).isEmpty())
                .orElse(null);
        if (text != drawnText || importance != drawnImportance || frequencies != drawnFrequencies) {
            drawnFrequencies = frequencies;
            drawnText = text;
            drawnImportance = importance;
            layout.compute(
                    () -> draw(text, outcome.map(AnalysisOutcome::shading).orElse(Map.of()), importance, frequencies));
        }
    }

    private static Picture draw(ModelText text, Map<String, Double> shading, Results importance, Results frequencies) {
        if (text.hasSyntaxErrors()) {
            return new Picture(null, "The text has a syntax error, so the drawing does not follow it.");
        }
        String remark = text.document().isSound() ? "" : "The model has errors, so the drawing may be incomplete.";
        // Results for other values or with evidence would pass for those of the model as it is drawn.
        boolean known = frequencies != null
                && text.document().isSound()
                && frequencies.request().evidence().isEmpty()
                && frequencies.request().parameters().isEmpty()
                && !frequencies.request().ignoresCommonCauses();
        SystemInstance instance = Instantiation.of(text.model());
        // Event trees have no shading, and without a top nothing else is drawn.
        boolean shaded =
                !shading.isEmpty() && !Systems.declared(instance, Top.class).isEmpty();
        return new Picture(
                EventTrees.withStructure(instance, shading, known ? frequencies.all() : List.of()),
                shaded ? shadingRemark(importance) : remark);
    }

    private static String shadingRemark(Results importance) {
        Result first = importance.of(Measure.FUSSELL_VESELY).get(0);
        return ("Shaded by Fussell-Vesely importance" + ResultWords.circumstances(first) + ". "
                        + String.join(" ", ResultWords.assumptions(importance.request())))
                .strip();
    }

    private void display(Picture picture) {
        say(picture.remark());
        if (picture.scene() != null) {
            canvas.show(picture.scene());
        }
    }

    private void say(String text) {
        status.setText(Actions.literal(text));
        Labels.setShown(status, !text.isEmpty());
        root.layout();
    }
}
