package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;
import static org.cofault.design.ui.internal.Reflection.constant;
import static org.cofault.design.ui.internal.Reflection.implement;
import static org.cofault.design.ui.internal.Reflection.list;
import static org.cofault.design.ui.internal.Reflection.type;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.cofault.design.edits.Pasting;
import org.cofault.design.layout.Growth;
import org.cofault.design.layout.Placement;
import org.cofault.design.layout.Staircase;
import org.cofault.model.mss.MssPackage;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Follows the commands of one session. It places what they add to a diagram and selects it, and keeps those that
 * change nothing out of Undo.
 */
final class Edits implements IOperationHistoryListener {
    private static final Map<DiagramSession, Edits> ALL = new ConcurrentHashMap<>();

    private final DiagramSession session;
    private final IUndoContext undoContext;
    /** How many transactions have changed something that is saved. */
    private final AtomicLong commits = new AtomicLong();
    /** The commands that have begun and not ended, each with that number at its start. */
    private final Map<IUndoableOperation, Long> running = new ConcurrentHashMap<>();

    private volatile boolean followingText;
    /**
     * Whether the user has changed anything since the last save, and whether a diagram was made since one last opened.
     */
    private volatile boolean unsaved;

    private volatile boolean madeDiagram;

    private Edits(DiagramSession session) {
        this.session = session;
        undoContext = session.undoContext();
        call(
                session.domain(),
                "addResourceSetListener",
                implement("org.eclipse.emf.transaction.ResourceSetListener", this::listen));
        history().addOperationHistoryListener(this);
    }

    static Edits of(DiagramSession session) {
        return ALL.computeIfAbsent(session, Edits::new);
    }

    static void forget(DiagramSession session) {
        Optional.ofNullable(ALL.remove(session)).ifPresent(history()::removeOperationHistoryListener);
    }

    /** Whether the diagrams are catching up with a text that was read anew. */
    void setFollowingText(boolean following) {
        followingText = following;
    }

    /** Runs work whose changes only bring a diagram or a table up to date. */
    <T> T withoutUser(Supplier<T> work) {
        boolean before = followingText;
        followingText = true;
        try {
            return work.get();
        } finally {
            followingText = before;
        }
    }

    /** The user has nothing left to save. */
    void saved() {
        unsaved = false;
    }

    /** Keeps what opening has done to a diagram out of Undo, and saves it unless changes of the user are waiting. */
    void opened() {
        if (madeDiagram || !unsaved && session.isDirty()) {
            session.forgetUndo();
        }
        madeDiagram = false;
        saveQuietly();
    }

    /** Saves what Sirius has changed by itself, so that only the user makes a diagram dirty. */
    void saveQuietly() {
        if (!unsaved
                && session.isDirty()
                && session.texts().stream().noneMatch(SharedText::isModified)
                && session.isWritable()) {
            session.save();
        }
    }

    @Override
    public void historyNotification(OperationHistoryEvent event) {
        IUndoableOperation operation = event.getOperation();
        if (!operation.hasContext(undoContext)) {
            return;
        }
        switch (event.getEventType()) {
            case OperationHistoryEvent.ABOUT_TO_EXECUTE -> running.put(operation, commits.get());
            case OperationHistoryEvent.OPERATION_NOT_OK -> running.remove(operation);
            case OperationHistoryEvent.DONE -> {
                Long before = running.remove(operation);
                detachClipboard();
                // Only after this event does the history take the command, and a transaction around it report its
                // changes.
                Notice.later(() -> {
                    if (before != null && before == commits.get() && session.isIdle()) {
                        history().replaceOperation(operation, new IUndoableOperation[0]);
                    }
                });
            }
            default -> {}
        }
    }

    private Object listen(String method, Object[] arguments) {
        return switch (method) {
            case "getFilter" -> constant("org.eclipse.emf.transaction.NotificationFilter", "NOT_TOUCH");
            case "isAggregatePrecommitListener" -> true;
            case "isPrecommitOnly", "isPostcommitOnly" -> false;
            case "transactionAboutToCommit" -> placing(changes(arguments[0]));
            default -> {
                committed(changes(arguments[0]));
                yield null;
            }
        };
    }

    private Object placing(List<Notification> changes) {
        Map<EObject, Set<EObject>> added = Placement.addedBy(changes);
        if (!followingText) {
            Growth.addOutgrown(changes, added);
        }
        Staircase.disturbedBy(changes, session.diagramFiles()).forEach(tree -> added.putIfAbsent(tree, Set.of()));
        return added.isEmpty()
                ? null
                : session.command(() -> added.forEach((notation, views) -> {
                    EObject diagram = (EObject) call(notation, "getElement");
                    Placement.place(
                            notation, views, !followingText && viewOf(diagram).isPresent());
                    // Sirius would place them again, in a step of its own.
                    call(
                            constant("diagram.ui.business.api.view.SiriusLayoutDataManager", "INSTANCE"),
                            "removeLayoutViews",
                            notation);
                    diagram.eAdapters()
                            .remove(constant(
                                    "diagram.business.internal.dialect.NotYetOpenedDiagramAdapter", "INSTANCE"));
                }));
    }

    private void committed(List<Notification> changes) {
        if (changes.stream().anyMatch(Edits::isSaved)) {
            commits.incrementAndGet();
            boolean made = changes.stream().anyMatch(change -> type("viewpoint.DRepresentationDescriptor")
                    .isInstance(change.getNewValue()));
            madeDiagram |= made;
            unsaved |= !made && !followingText && !isOpening();
        }
        // A layer may have been switched, or a style replaced.
        ResultsFeed.update();
        if (!followingText && !running.isEmpty()) {
            Placement.addedBy(changes).forEach((notation, views) -> viewOf(call(notation, "getElement"))
                    .ifPresent(view -> NewShapes.select(view, views, changes)));
        }
    }

    /** Sirius refreshes a diagram while it makes its editor. Before the first editor, the session is being set up. */
    private boolean isOpening() {
        return session.editors().isEmpty()
                || session.editors().stream()
                        .flatMap(editor -> DiagramView.of(editor).stream())
                        .anyMatch(view -> !view.isShowing());
    }

    private static boolean isSaved(Notification change) {
        return change.getFeature() instanceof EStructuralFeature feature
                && !feature.isTransient()
                && isSaved((EObject) change.getNotifier());
    }

    private static boolean isSaved(EObject element) {
        return element.eContainer() == null
                || !element.eContainingFeature().isTransient() && isSaved(element.eContainer());
    }

    private Optional<DiagramView> viewOf(Object diagram) {
        return session.editors().stream()
                .flatMap(editor -> DiagramView.of(editor).stream())
                .filter(view -> view.diagram() == diagram && view.isShowing())
                .findFirst();
    }

    /** Copy is a command too. Sirius would strip from its clipboard whatever another model does not hold. */
    private static void detachClipboard() {
        Object manager = call(type("diagram.ui.tools.internal.clipboard.SiriusClipboardManager"), "getInstance");
        if (Reflection.field(manager, "clipboard") instanceof Collection<?> copied) {
            copied.stream()
                    .filter(EObject.class::isInstance)
                    .map(EObject.class::cast)
                    .forEach(Pasting::detach);
            copied.removeIf(Edits::repeatsAnElement);
        }
    }

    /** The wires and junctions of a selection stand for its elements again, which would be pasted twice. */
    private static boolean repeatsAnElement(Object copied) {
        EObject element = DiagramView.target(copied);
        return element != null
                && element.eClass().getEPackage() == MssPackage.eINSTANCE
                && (element.eContainer() != null || DiagramView.isEdge(copied) || DiagramView.isJunction(copied));
    }

    private static List<Notification> changes(Object event) {
        return list(event, "getNotifications").stream()
                .map(Notification.class::cast)
                .toList();
    }

    private static IOperationHistory history() {
        return OperationHistoryFactory.getOperationHistory();
    }
}
