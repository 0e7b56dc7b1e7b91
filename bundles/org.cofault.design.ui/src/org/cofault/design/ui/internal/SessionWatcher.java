package org.cofault.design.ui.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cofault.design.layout.OldDiagrams;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.ui.IEditorPart;

/** Looks after every Sirius session that holds a model, however it was opened. */
public final class SessionWatcher implements IExecutableExtensionFactory {
    private final Set<DiagramSession> reloaded = ConcurrentHashMap.newKeySet();

    @Override
    public Object create() {
        return Reflection.implement("business.api.session.SessionManagerListener", (method, arguments) -> {
            if (method.equals("notify")) {
                watch(new DiagramSession(arguments[0]), arguments[1]);
            }
            return null;
        });
    }

    private void watch(DiagramSession session, Object event) {
        Drafts.prune();
        if (session.texts().isEmpty()) {
            return;
        }
        session.guard();
        ResultsFeed.start();
        TableCells.start();
        if (DiagramSession.isInstalled() && (is(event, "OPENED") || is(event, "REPLACED"))) {
            session.diagramFiles().forEach(OldDiagrams::mend);
        }
        // After a reload Sirius rebuilds each editor. Shapes that it makes before that are never placed, so the
        // refresh waits for the event that follows.
        if (is(event, "ABOUT_TO_BE_REPLACED")) {
            session.setRefreshing(false);
            session.texts().forEach(SaveGuard::rescue);
        } else if (is(event, "REPLACED")) {
            reloaded.add(session);
        } else if (reloaded.remove(session)) {
            Notice.later(() -> {
                session.setRefreshing(true);
                session.refreshEditors();
                // Undoing the reload would bring back the old model, to be saved over the newer text.
                session.forgetUndo();
                showState(session);
            });
        }
    }

    private static boolean is(Object event, String name) {
        return event.equals(Reflection.constant("business.api.session.SessionListener", name));
    }

    /** Says in the status line when the diagrams are behind the text. */
    private static void showState(DiagramSession session) {
        String message = session.texts().stream()
                .flatMap(text -> text.syntaxError().stream()
                        .map(error -> text.file().getName() + " has " + error + ". The diagram shows an earlier text."))
                .findFirst()
                .orElse(null);
        for (IEditorPart editor : session.editors()) {
            editor.getEditorSite().getActionBars().getStatusLineManager().setErrorMessage(message);
        }
    }
}
