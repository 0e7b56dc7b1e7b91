package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;
import static org.cofault.design.ui.internal.Reflection.constant;
import static org.cofault.design.ui.internal.Reflection.create;
import static org.cofault.design.ui.internal.Reflection.list;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;

/** The little that Cofault needs of a Sirius session. */
record DiagramSession(Object session) {
    private static final String VIEWPOINT = "Cofault";
    private static final String SESSIONS = "business.api.session.SessionManager";
    private static final String DIALECTS = "business.api.dialect.DialectManager";
    private static final List<String> BUNDLES = List.of(
            "org.cofault.design",
            "org.eclipse.sirius.common.acceleo.aql",
            "org.eclipse.sirius.diagram.ui",
            "org.eclipse.sirius.table.ui");

    static boolean isInstalled() {
        return BUNDLES.stream().allMatch(name -> Platform.getBundle(name) != null);
    }

    static List<DiagramSession> all() {
        return list(constant(SESSIONS, "INSTANCE"), "getSessions").stream()
                .map(DiagramSession::new)
                .toList();
    }

    /** The model that an open diagram or table with this input shows. */
    static Optional<SharedText> shownBy(IEditorInput input) {
        return all().stream()
                .flatMap(session -> session.editors().stream())
                .filter(editor -> editor.getEditorInput() == input)
                .map(editor -> call(editor, "getRepresentation"))
                .filter(Objects::nonNull)
                .map(shown -> call(shown, "getTarget") instanceof EObject target ? target.eResource() : null)
                .filter(SharedText.class::isInstance)
                .map(SharedText.class::cast)
                .findFirst();
    }

    /** The element of a model that is selected in a diagram or a table, or else the one that this is of. */
    static Optional<EObject> selectedIn(IEditorPart editor) {
        List<Object> shown =
                list(constant("ui.business.api.dialect.DialectUIManager", "INSTANCE"), "getSelection", editor);
        shown.add(call(editor, "getRepresentation"));
        return shown.stream()
                .map(DiagramView::target)
                .filter(target -> target != null && target.eResource() instanceof SharedText)
                .findFirst();
    }

    /** The viewer of an editor that shows a table. */
    static Optional<ColumnViewer> tableOf(IEditorPart editor) {
        return Reflection.type("ui.tools.internal.editor.AbstractDTreeEditor").isInstance(editor)
                ? Optional.ofNullable((ColumnViewer) call(editor, "getViewer"))
                : Optional.empty();
    }

    /** Waits for the saves that Sirius runs by itself while a session has no editor. */
    static void awaitBackgroundSaves() {
        try {
            Job.getJobManager().join("org.eclipse.sirius.saveSessionJob", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * The open session of the {@code .aird} file beside the model, with the model and the viewpoint in it. Its
     * background save is held, and the caller must let it go.
     */
    static DiagramSession of(IFile model) {
        URI text = URI.createPlatformResourceURI(model.getFullPath().toString(), true);
        URI diagrams = text.trimFileExtension().appendFileExtension("aird");
        DiagramSession opened =
                new DiagramSession(call(constant(SESSIONS, "INSTANCE"), "getSession", diagrams, monitor()));
        if (!opened.isOpen()) {
            call(opened.session, "open", monitor());
        }
        opened.holdBackgroundSave(true);
        if (opened.text(model).isEmpty()) {
            opened.execute(
                    create("tools.api.command.semantic.AddSemanticResourceCommand", opened.session, text, monitor()));
        }
        if (opened.viewpoint().isEmpty()) {
            call(create("ui.business.api.session.UserSession", opened.session), "selectViewpoint", VIEWPOINT);
        }
        return opened;
    }

    List<SharedText> texts() {
        Object domain = domain();
        return domain == null
                ? List.of()
                : List.copyOf(((ResourceSet) call(domain, "getResourceSet")).getResources()).stream()
                        .filter(SharedText.class::isInstance)
                        .map(SharedText.class::cast)
                        .toList();
    }

    /** The {@code .aird} files. */
    List<Resource> diagramFiles() {
        return list(session, "getAllSessionResources").stream()
                .map(Resource.class::cast)
                .toList();
    }

    Optional<SharedText> text(IFile file) {
        List<Object> added = list(session, "getSemanticResources");
        return texts().stream()
                .filter(text -> text.file().equals(file) && added.contains(text))
                .findFirst();
    }

    /** Opens the model's representation of that kind, and makes it first if there is none. */
    IEditorPart open(String kind, EObject model, String title) {
        Object dialects = constant(DIALECTS, "INSTANCE");
        Object description = named(kind, list(viewpoint().orElseThrow(), "getOwnedRepresentations"))
                .orElseThrow();
        Object representation = list(dialects, "getAllRepresentationDescriptors", session).stream()
                .filter(descriptor -> call(descriptor, "getTarget") == model)
                .filter(descriptor -> kind.equals(call(call(descriptor, "getDescription"), "getName")))
                .map(descriptor -> call(descriptor, "getRepresentation"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> {
                    Object command = create(
                            "business.api.dialect.command.CreateRepresentationCommand",
                            session,
                            description,
                            model,
                            title,
                            monitor());
                    HiddenPictures.during(diagramFiles(), () -> execute(command));
                    return call(command, "getCreatedRepresentation");
                });
        if (representation == null) {
            throw new IllegalStateException("Sirius could not make the " + title + ".");
        }

        Object editor = Edits.of(this)
                .withoutUser(() -> call(
                        constant("ui.business.api.dialect.DialectUIManager", "INSTANCE"),
                        "openEditor",
                        session,
                        representation,
                        monitor()));

        if (DiagramView.of((IEditorPart) editor).isEmpty()) {
            // Diagrams are met as they open.
            Notice.later(Edits.of(this)::opened);
        }
        return (IEditorPart) editor;
    }

    /** That save takes no lock. If it meets a diagram half made, later changes go unnoticed and are never saved. */
    void holdBackgroundSave(boolean held) {
        String event =
                held ? "REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING" : "REPRESENTATION_CREATED_BEFORE_OPENING";
        Object ui =
                call(constant("ui.business.api.session.SessionUIManager", "INSTANCE"), "getOrCreateUISession", session);
        call(ui, "notify", constant("ui.business.api.session.EditingSessionEvent", event));
    }

    List<IEditorPart> editors() {
        Object ui = editingSession();
        return ui == null
                ? List.of()
                : list(ui, "getEditors").stream().map(IEditorPart.class::cast).toList();
    }

    void refreshEditors() {
        List<Object> shown = editors().stream()
                .map(editor -> call(editor, "getRepresentation"))
                .filter(Objects::nonNull)
                .toList();
        if (!shown.isEmpty()) {
            execute(create("business.api.dialect.command.RefreshRepresentationsCommand", domain(), monitor(), shown));
        }
    }

    /** Whether a change to the model refreshes the open diagrams. */
    void setRefreshing(boolean refreshing) {
        Object ui = editingSession();
        if (ui != null) {
            Object filters = constant("tools.api.command.ui.RefreshFilterManager", "INSTANCE");
            call(filters, "removeRefreshFilter", ui);
            if (refreshing) {
                call(filters, "addRefreshFilter", ui);
            }
        }
    }

    void forgetUndo() {
        if (domain() != null) {
            commands().flush();
        }
    }

    boolean isDirty() {
        return call(session, "getStatus") == constant("business.api.session.SessionStatus", "DIRTY");
    }

    boolean isOpen() {
        return (Boolean) call(session, "isOpen");
    }

    /** Whether it is open, and no command is under way. */
    boolean isIdle() {
        return isOpen() && call(domain(), "getActiveTransaction") == null;
    }

    boolean isWritable() {
        return diagramFiles().stream().noneMatch(file -> Boolean.TRUE.equals(call(domain(), "isReadOnly", file)));
    }

    IUndoContext undoContext() {
        return (IUndoContext) call(commands(), "getDefaultUndoContext");
    }

    /** A command that Undo can take back. */
    Object command(Runnable work) {
        Object command = create("tools.api.command.SiriusCommand", domain());
        @SuppressWarnings("unchecked")
        List<Object> tasks = (List<Object>) call(command, "getTasks");
        tasks.add(Reflection.implement("business.api.helper.task.ICommandTask", (method, arguments) -> switch (method) {
            case "execute" -> {
                work.run();
                yield null;
            }
            case "canExecute", "executeMyselfChildrenTasks" -> true;
            case "getChildrenTasks" -> List.of();
            default -> null;
        }));
        return command;
    }

    /** Says in the status line when the diagrams are behind their files. */
    void showState() {
        String message = texts().stream()
                .flatMap(text -> text.lag().stream())
                .findFirst()
                .orElse(null);
        for (IEditorPart editor : editors()) {
            editor.getEditorSite().getActionBars().getStatusLineManager().setErrorMessage(message);
        }
    }

    void save() {
        if (isOpen()) {
            call(session, "save", monitor());
        }
    }

    void close() {
        call(session, "close", monitor());
    }

    /** Puts {@link SaveGuard} before the session's ways of saving and of reloading, once. */
    void guard() {
        guardSaving();
        guardReloading();
    }

    /** When a model's file goes, Sirius would keep its diagrams open without it, and spoil them at the next save. */
    private void guardReloading() {
        Object policy = call(session, "getReloadingPolicy");
        if (!Proxy.isProxyClass(policy.getClass())) {
            Object guarded = Reflection.implement("business.api.session.ReloadingPolicy", (method, arguments) -> {
                if (arguments[1] instanceof SharedText text && !text.file().exists()) {
                    if (!editors().isEmpty()) {
                        SaveGuard.reportLoss(text);
                    }
                    return List.of(constant("business.api.session.ReloadingPolicy$Action", "CLOSE_SESSION"));
                }
                return call(policy, method, arguments);
            });
            call(session, "setReloadingPolicy", guarded);
        }
    }

    private void guardSaving() {
        Object policy = call(session, "getSavingPolicy");
        if (!Proxy.isProxyClass(policy.getClass())) {
            // A result of null keeps the session dirty.
            call(
                    session,
                    "setSavingPolicy",
                    Reflection.implement("business.api.session.SavingPolicy", (method, arguments) -> SaveGuard.admit(
                                    (Iterable<?>) arguments[0])
                            .map(admitted -> call(policy, method, admitted, arguments[1], arguments[2]))
                            .orElse(null)));
        }
    }

    private Optional<Object> viewpoint() {
        return named(VIEWPOINT, list(session, "getSelectedViewpoints", false));
    }

    private static Optional<Object> named(String name, List<Object> candidates) {
        return candidates.stream()
                .filter(candidate -> name.equals(call(candidate, "getName")))
                .findFirst();
    }

    private Object editingSession() {
        return call(constant("ui.business.api.session.SessionUIManager", "INSTANCE"), "getUISession", session);
    }

    Object domain() {
        return call(session, "getTransactionalEditingDomain");
    }

    private CommandStack commands() {
        return (CommandStack) call(domain(), "getCommandStack");
    }

    private void execute(Object command) {
        commands().execute((Command) command);
    }

    private static IProgressMonitor monitor() {
        return new NullProgressMonitor();
    }
}
