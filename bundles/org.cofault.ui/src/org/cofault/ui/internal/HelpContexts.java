package org.cofault.ui.internal;

import org.cofault.ui.views.analysis.Locations;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IContext;
import org.eclipse.help.IContextProvider;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;

/** Gives a view or an editor the help context that org.cofault.help names after its id. */
public final class HelpContexts implements IAdapterFactory {
    private record Provider(IContext context) implements IContextProvider {
        @Override
        public int getContextChangeMask() {
            return NONE;
        }

        @Override
        public IContext getContext(Object target) {
            return context;
        }

        @Override
        public String getSearchExpression(Object target) {
            return null;
        }
    }

    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        if (!(adaptable instanceof IWorkbenchPart part) || part.getSite() == null) {
            return null;
        }
        // Sirius's editors also show the diagrams of other tools.
        if (part instanceof IEditorPart editor
                && Locations.modelOf(editor.getEditorInput()).isEmpty()) {
            return null;
        }
        IContext context = HelpSystem.getContext(
                "org.cofault.help." + part.getSite().getId().replace('.', '_'));
        return context == null ? null : type.cast(new Provider(context));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContextProvider.class};
    }
}
