package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.implement;

import org.eclipse.core.runtime.IExecutableExtensionFactory;

/** Offers GMF an {@link ImportanceBadge} for each plain shape of a model. */
public final class ImportanceBadges implements IExecutableExtensionFactory {
    static final String DECORATORS = "org.eclipse.gmf.runtime.diagram.ui.services.decorator.";

    @Override
    public Object create() {
        return implement(DECORATORS + "IDecoratorProvider", (method, arguments) -> {
            if (method.equals("createDecorators")) {
                ImportanceBadge.install(arguments[0]);
            }
            return method.equals("provides") ? true : null;
        });
    }
}
