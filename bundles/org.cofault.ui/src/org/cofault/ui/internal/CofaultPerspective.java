package org.cofault.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left, the diagram beside the text, and results below both. */
public final class CofaultPerspective implements IPerspectiveFactory {
    private static final String STRUCTURE = "org.cofault.ui.views.structure";
    private static final String RESULTS = "org.cofault.ui.views.results";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.5f, editors);
        below.addView(RESULTS);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder("*");
        layout.createFolder("structure", IPageLayout.RIGHT, 0.58f, editors).addView(STRUCTURE);

        List.of(
                        STRUCTURE,
                        RESULTS,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER)
                .forEach(layout::addShowViewShortcut);
        List.of(
                        "org.cofault.ui.newProject",
                        "org.cofault.ui.newModel",
                        "org.cofault.ui.examples",
                        "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
