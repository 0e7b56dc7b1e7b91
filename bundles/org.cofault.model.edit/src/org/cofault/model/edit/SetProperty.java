package org.cofault.model.edit;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Sets a property in a way that can be undone, however many features that takes. */
final class SetProperty extends AbstractCommand {
    private final Property property;
    private final String text;
    private ChangeDescription change;

    SetProperty(Property property, String text) {
        super("Set " + property.label());
        this.property = property;
        this.text = text;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        ChangeRecorder recorder = new ChangeRecorder(EcoreUtil.getRootContainer(property.owner()));
        try {
            property.write().accept(property.owner(), text);
        } finally {
            change = recorder.endRecording();
        }
    }

    @Override
    public void undo() {
        change.applyAndReverse();
    }

    @Override
    public void redo() {
        change.applyAndReverse();
    }
}
