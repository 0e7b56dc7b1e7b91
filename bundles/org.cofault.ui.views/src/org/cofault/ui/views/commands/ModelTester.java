package org.cofault.ui.views.commands;

import org.cofault.ui.views.analysis.Locations;
import org.eclipse.core.expressions.PropertyTester;

/** Tells menus whether a file or an editor's input is a model in any format that Cofault reads. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return Locations.modelOf(receiver).isPresent();
    }
}
