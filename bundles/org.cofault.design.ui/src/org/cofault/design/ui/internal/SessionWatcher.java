package org.cofault.design.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cofault.design.layout.OldDiagrams;
import org.eclipse.core.runtime.IExecutableExtensionFactory;

/** Looks after every Sirius session that holds a model, however it was opened. */
public final class SessionWatcher implements IExecutableExtensionFactory {
    private final AtomicBoolean started = new AtomicBoolean();
    private final Set<DiagramSession> reloaded = ConcurrentHashMap.newKeySet();
    private final Map<DiagramSession, List<Runnable>> waysBack = new ConcurrentHashMap<>();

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
        if (is(event, "CLOSING") || is(event, "CLOSED")) {
            Edits.forget(session);
            waysBack.remove(session);
            ResultsFeed.update();
            return;
        }
        if (session.texts().isEmpty()) {
            return;
        }
        session.guard();
        if (!DiagramSession.isInstalled()) {
            return;
        }
        start();
        Edits edits = Edits.of(session);
        if (is(event, "OPENED") || is(event, "REPLACED")) {
            session.diagramFiles().forEach(OldDiagrams::mend);
        }
        if (is(event, "SYNC") && !session.isDirty()) {
            edits.saved();
        }
        // After a reload Sirius rebuilds each editor. Shapes that it makes before that are never placed, so the
        // refresh waits for the event that follows.
        if (is(event, "ABOUT_TO_BE_REPLACED")) {
            session.setRefreshing(false);
            edits.setFollowingText(true);
            waysBack.computeIfAbsent(session, key -> session.editors().stream()
                    .flatMap(editor -> DiagramView.of(editor).stream())
                    .filter(DiagramView::isShowing)
                    .map(DiagramView::wayBack)
                    .toList());
            session.texts().forEach(SaveGuard::rescue);
        } else if (is(event, "REPLACED")) {
            reloaded.add(session);
            ResultsFeed.update();
        } else if (reloaded.remove(session)) {
            Notice.later(() -> {
                if (!session.isOpen()) {
                    return;
                }
                session.setRefreshing(true);
                session.refreshEditors();
                Optional.ofNullable(waysBack.remove(session)).orElse(List.of()).forEach(Runnable::run);
                // Undoing the reload would bring back the old model, to be saved over the newer text.
                session.forgetUndo();
                edits.setFollowingText(false);
                edits.saveQuietly();
                session.showState();
            });
        }
    }

    private void start() {
        if (!started.getAndSet(true)) {
            ResultsFeed.start();
            TableCells.start();
            Openings.start();
            ImportWatcher.start();
            Doors.start();
        }
    }

    private static boolean is(Object event, String name) {
        return event.equals(Reflection.constant("business.api.session.SessionListener", name));
    }
}
