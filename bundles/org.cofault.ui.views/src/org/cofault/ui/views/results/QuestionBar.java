package org.cofault.ui.views.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.analysis.Engine;
import org.cofault.ui.views.analysis.TypedRequest;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields in which the user gives times, demands, evidence, values of parameters and the engine. */
final class QuestionBar extends Composite {
    private final Text times;
    private final Text demands;
    private final Text evidence;
    private final Text settings;
    private final Combo engine;
    private final Button analyse;
    private boolean filling;

    /** @param edited hears of every keystroke, so that an analysis started from elsewhere uses what the fields show */
    QuestionBar(Composite parent, Consumer<TypedRequest> edited, Runnable submitted) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(11).applyTo(this);
        times = field("Times", "from the model", "Such as 100, 500 or 0 to 1000 step 100");
        demands = field("Demands", "from the model", "Levels that the top must reach, such as 1, 2");
        evidence = field("Evidence", "name = level, …", "What has been seen, such as pump = 0, valve = 1");
        settings = field(
                "Set",
                "name = value, …",
                "Values of parameters. Several make a sweep, as in pumps = 3, 4, 5; wall = 1");
        GridDataFactory.createFrom((GridData) settings.getLayoutData())
                .hint(140, SWT.DEFAULT)
                .applyTo(settings);
        new Label(this, SWT.NONE).setText("Engine");
        engine = new Combo(this, SWT.READ_ONLY);
        engine.setItems(Arrays.stream(Engine.values()).map(Engine::id).toArray(String[]::new));
        engine.select(0);
        analyse = new Button(this, SWT.PUSH);
        analyse.setText("Analyse");
        analyse.addListener(SWT.Selection, event -> submitted.run());
        for (Control field : List.of(times, demands, evidence, settings, engine)) {
            field.addListener(SWT.DefaultSelection, event -> submitted.run());
            field.addListener(SWT.Modify, event -> {
                if (!filling && engine.getSelectionIndex() >= 0) {
                    edited.accept(question());
                }
            });
        }
    }

    /** Without a question there is no model, and the fields are disabled. */
    void show(Optional<TypedRequest> shown) {
        List.of(times, demands, evidence, settings, engine, analyse)
                .forEach(control -> control.setEnabled(shown.isPresent()));
        TypedRequest question = shown.orElse(TypedRequest.DEFAULT);
        if (!question.equals(question())) {
            filling = true;
            times.setText(question.times());
            demands.setText(question.demands());
            evidence.setText(question.evidence());
            settings.setText(question.settings());
            engine.select(question.engine().ordinal());
            filling = false;
        }
    }

    private TypedRequest question() {
        return new TypedRequest(
                times.getText(),
                demands.getText(),
                evidence.getText(),
                settings.getText(),
                Engine.values()[engine.getSelectionIndex()]);
    }

    private Text field(String label, String whenBlank, String tip) {
        new Label(this, SWT.NONE).setText(label);
        Text text = new Text(this, SWT.BORDER);
        text.setMessage(whenBlank);
        text.setToolTipText(tip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }
}
