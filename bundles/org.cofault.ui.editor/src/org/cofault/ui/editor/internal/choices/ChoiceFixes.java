package org.cofault.ui.editor.internal.choices;

import java.util.Locale;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.ui.editor.internal.markers.Markers;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Leads from a problem of an Open-PSA or Galileo file to the page on which a choice may mend it. */
public final class ChoiceFixes implements IMarkerResolutionGenerator2 {
    private static final Set<String> OF_OPEN_PSA =
            Set.of(Codes.DUPLICATE_TOP, Codes.UNKNOWN_NAME, Codes.UNREADABLE_FILE);

    private record Resolution(String label) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public void run(IMarker marker) {
            Shell shell =
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
            PreferenceDialog dialog =
                    PreferencesUtil.createPropertyDialogOn(shell, marker.getResource(), ChoicesPage.ID, null, null);
            if (dialog != null) {
                dialog.open();
            }
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        String name = marker.getResource().getName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xml") && OF_OPEN_PSA.contains(Markers.codeOf(marker))) {
            return new IMarkerResolution[] {new Resolution("Choose the top and further files...")};
        }
        return name.endsWith(".dft") && marker.getAttribute(IMarker.MESSAGE, "").contains("DFTCalc")
                ? new IMarkerResolution[] {new Resolution("Choose the dialect...")}
                : new IMarkerResolution[0];
    }
}
