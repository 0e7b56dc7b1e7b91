package org.cofault.design.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorPart;

/** Lets menus ask whether an editor is a diagram or a table of a model. */
public final class DiagramTester extends PropertyTester {
    @Override
    public boolean test(Object editor, String property, Object[] arguments, Object expected) {
        return DiagramSession.isInstalled()
                && DiagramSession.shownBy(((IEditorPart) editor).getEditorInput())
                        .isPresent();
    }
}
