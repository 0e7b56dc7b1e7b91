package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
@SuppressWarnings("restriction")
class DarkThemeTest {
    private static final double READABLE_CONTRAST = 4.5;

    @Test
    void everyColourIsReadableOnTheDarkBackground() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme before = themes.getActiveTheme();
        try {
            themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
            waitUntil(() -> luminance(editing.widget().getBackground()) < 0.1);
            Workbench.screenshot("dark");
            for (String word : List.of("component", "0.1", "Feed", "a pump")) {
                Color ink = editing.widget().getStyleRangeAtOffset(editing.offsetOf(word)).foreground;
                double contrast =
                        (luminance(ink) + 0.05) / (luminance(editing.widget().getBackground()) + 0.05);
                assertTrue(contrast >= READABLE_CONTRAST, word + " has a contrast of " + contrast);
            }
            for (String key : List.of("result", "resultCaution")) {
                Color ink = JFaceResources.getColorRegistry().get("org.cofault.ui.editor." + key);
                assertTrue(
                        luminance(ink) + 0.05
                                >= READABLE_CONTRAST
                                        * (luminance(editing.widget().getBackground()) + 0.05),
                        key);
            }
        } finally {
            themes.setTheme(before, false);
        }
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
