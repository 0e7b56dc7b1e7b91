package org.cofault.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps the check of a model until the model changes, so that an analysis need not repeat it. */
public final class LastCheck extends EContentAdapter {
    private final AtomicReference<CheckedModel> kept = new AtomicReference<>();

    private LastCheck() {}

    /** Checks the model, and keeps the outcome. */
    public static List<Finding> validate(SystemModel model) {
        CheckedModel checked = ModelValidator.check(model);
        LastCheck last = find(model).orElseGet(LastCheck::new);
        for (SystemModel file : checked.instance() == null ? List.<SystemModel>of() : Systems.files(model)) {
            if (!file.eAdapters().contains(last)) {
                file.eAdapters().add(last);
            }
        }
        last.kept.set(checked);
        return checked.findings();
    }

    /** The check of the model as it is now, with an instance that nobody else has. */
    public static CheckedModel take(SystemModel model) {
        return find(model)
                .map(last -> last.kept.getAndSet(null))
                .filter(checked ->
                        checked.instance() != null && checked.instance().getSource() == model)
                .orElseGet(() -> ModelValidator.check(model));
    }

    private static Optional<LastCheck> find(SystemModel model) {
        return Optional.ofNullable((LastCheck) EcoreUtil.getAdapter(model.eAdapters(), LastCheck.class));
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            kept.set(null);
        }
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == LastCheck.class;
    }
}
