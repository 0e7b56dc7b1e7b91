package org.cofault.design.ui.internal;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;

/** Passes on each edit of a model at once. Sirius marks it as modified only after it has refreshed the diagrams. */
final class EditWatcher extends EContentAdapter {
    private final SharedText shared;

    EditWatcher(SharedText shared) {
        this.shared = shared;
    }

    @Override
    protected boolean resolve() {
        return false;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch() && change.getNotifier() instanceof EObject && shared.isLoaded() && !shared.isLoading()) {
            shared.location().ifPresent(ResultsFeed::outdate);
            Drafts.update(shared);
        }
    }
}
