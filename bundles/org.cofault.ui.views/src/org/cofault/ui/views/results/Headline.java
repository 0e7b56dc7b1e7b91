package org.cofault.ui.views.results;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cofault.analysis.Results;
import org.cofault.report.internal.Changes;
import org.cofault.report.internal.Requirements;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Verdict;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.Stage;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The lines above the results: whose they are, what they assume, the answer, and whether it still holds. */
final class Headline {
    private final Composite bar;
    private final Label sign;
    private final Label text;
    private final Background<String> wording;

    Headline(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 2).applyTo(bar);
        sign = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
        text = Labels.wrapping(bar);
        wording = new Background<>("Wording the answer", text, this::say);
    }

    void show(Optional<URI> location, Optional<AnalysisOutcome> latest, Optional<AnalysisOutcome> baseline) {
        sign.setImage(latest.flatMap(Headline::image)
                .map(PlatformUI.getWorkbench().getSharedImages()::getImage)
                .orElse(null));
        Labels.setShown(sign, sign.getImage() != null);
        String state = location.map(Locations::fileName)
                .map(file -> latest.map(outcome -> state(file, outcome))
                        .orElse(file + " has not been analysed. Choose Analyse (F9)."))
                .orElse("Open or select a model, then choose Analyse (F9).");
        // The answer that stands there stays until the next is worded, so that the tabs do not jump.
        if (latest.flatMap(own -> own.of(Stage.TOP)).isEmpty()) {
            wording.cancel();
            say(state);
        } else {
            wording.compute(() -> state + " " + String.join(" ", answer(latest.get(), baseline)));
        }
    }

    private void say(String line) {
        text.setText(Actions.literal(line.strip()));
        bar.getParent().layout(true, true);
    }

    /** The name of a shared image, if the outcome calls for attention. */
    private static Optional<String> image(AnalysisOutcome outcome) {
        if (outcome.state() == AnalysisOutcome.State.FINISHED
                && outcome.results().isEmpty()) {
            return Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK);
        }
        return outcome.outOfDate() || outcome.state() == AnalysisOutcome.State.CANCELLED
                ? Optional.of(ISharedImages.IMG_OBJS_WARN_TSK)
                : Optional.empty();
    }

    private static String state(String file, AnalysisOutcome outcome) {
        return (outcome.outOfDate() ? "Out of date: analyse again (F9). " : "")
                + switch (outcome.state()) {
                    case RUNNING -> "Analysing " + file + "…";
                    case CANCELLED -> "The analysis of " + file + " was cancelled.";
                    case FINISHED ->
                        outcome.results().isEmpty() ? file + " cannot be analysed." : "Results of " + file + ".";
                };
    }

    private static List<String> answer(AnalysisOutcome outcome, Optional<AnalysisOutcome> baseline) {
        Results results = outcome.answer().orElseThrow();
        AnalysisOutcome.Overview overview = outcome.overview().orElseThrow();
        List<String> lines = new ArrayList<>(ResultWords.assumptions(results.request()));
        Verdict verdict = new Verdict(results, overview.outlook());
        verdict.claims().stream().limit(1).forEach(claim -> lines.add(claim.toString()));
        verdict.remarks().stream().limit(1).forEach(lines::add);
        if (!overview.verdicts().isEmpty()) {
            lines.add(new Requirements(overview.verdicts()).answer());
        }
        baseline.ifPresent(pinned -> {
            Results before = pinned.answer().orElseThrow();
            if (pinned.of(Stage.TOP).equals(outcome.of(Stage.TOP))) {
                lines.add("This is the baseline.");
            } else {
                lines.add(Changes.sentence(results, overview.outlook(), before));
                ResultWords.assumptions(before.request()).stream()
                        .filter(assumed -> !lines.contains(assumed))
                        .map(assumed -> "The baseline is "
                                + assumed.substring(0, 1).toLowerCase(Locale.ROOT) + assumed.substring(1))
                        .toList()
                        .forEach(lines::add);
            }
        });
        return lines;
    }
}
