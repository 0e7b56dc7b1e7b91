package org.cofault.dsl.ide.live;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.cofault.analysis.AnalysisException;
import org.cofault.dsl.ide.live.Hint.Tone;
import org.cofault.dsl.ide.live.Hint.Topic;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Computes the hints of one version of a text, topic by topic. */
final class HintRun {
    private static final Set<Topic> TRIED = ConcurrentHashMap.newKeySet();

    private final ModelText text;
    private final Allowance allowance;
    private final Solving solving;
    private final BooleanSupplier cancelled;

    HintRun(ModelText text, Allowance allowance, BooleanSupplier cancelled) {
        this.text = text;
        this.allowance = allowance;
        this.cancelled = cancelled;
        solving = new Solving(text, allowance, cancelled);
    }

    /** A text with errors has only the values of its parameters. */
    void computeAll(BiConsumer<Topic, List<Hint>> receiver) {
        boolean topFailed = false;
        for (Topic topic : Topic.values()) {
            if (cancelled.getAsBoolean()
                    || topic != Topic.PARAMETERS && !text.document().isSound()) {
                return;
            }
            List<Hint> found;
            try {

                // The parts are no easier than the top, whose hint has said why there is nothing.
                found = topic == Topic.PARTS && topFailed ? List.of() : inTime(topic);
            } catch (AnalysisException | RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                found = excuse(topic, failure);
                topFailed |= topic == Topic.TOP;
            }
            receiver.accept(topic, found);
        }
    }

    /** The first try in a process spends its time on loading code, which says nothing of the model. */
    private List<Hint> inTime(Topic topic) throws AnalysisException {
        boolean first = TRIED.add(topic);
        try {
            solving.restartClock();
            return compute(topic);
        } catch (CancellationException late) {
            if (first && !cancelled.getAsBoolean()) {
                return inTime(topic);
            }
            throw late;
        }
    }

    private List<Hint> compute(Topic topic) throws AnalysisException {
        if (topic != Topic.PARAMETERS && text.document().model() instanceof Library) {
            return List.of();
        }
        return switch (topic) {
            case PARAMETERS -> new ParameterHints(text, solving).all();
            case TOP -> new TopHints(solving).all();
            case PARTS -> new PartHints(solving).all();
            case REQUIREMENTS -> RequirementHints.all(solving);
            case SEQUENCES -> new SequenceHints(solving).all();
        };
    }

    /** Says why a topic has no hints: beside the top, or beside the heading if it is about something else. */
    private List<Hint> excuse(Topic topic, Throwable failure) {
        SystemModel model =
                text.document().model() == null ? text.model() : text.document().model();
        if (cancelled.getAsBoolean() || model.getName() == null) {
            return List.of();
        }
        String why = "a fault in Cofault";
        String detail = "A fault in Cofault itself stopped the work: " + failure;
        if (failure instanceof CancellationException) {
            why = "too slow while typing";
            detail = "This takes more than " + allowance.time().toSeconds() + " s, so it is left to a full analysis.";
        } else if (failure instanceof AnalysisException refusal) {
            Problem first = refusal.problems().get(0);
            boolean hard = refusal.reason() == AnalysisException.Reason.LIMIT;
            boolean timeless = first.code().equals(Codes.NO_TIME);
            why = hard ? "too hard while typing" : timeless ? "no time is given" : "refused";
            detail = first.statement()
                    + (hard ? " A full analysis has more memory." : timeless ? " Add one in an analysis block." : "");
        }
        EObject place = Systems.declared(model, Top.class).stream()
                .filter(top -> topic == Topic.TOP)
                .<EObject>map(top -> top)
                .findFirst()
                .orElse(model);
        return List.of(Hint.beside(place, topic, "no " + topic.title() + ": " + why, detail, Tone.CAUTION));
    }
}
