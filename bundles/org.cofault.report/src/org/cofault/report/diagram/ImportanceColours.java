package org.cofault.report.diagram;

import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Part;
import org.cofault.report.diagram.Scene.Style;

/** Colours parts by their Fussell-Vesely importance, in five steps of one hue. */
record ImportanceColours(Map<String, Double> importance) {
    private static final List<Double> LOWER_ENDS = List.of(0.0, 0.01, 0.05, 0.2, 0.5);
    private static final List<String> RANGES = List.of("under 1%", "1–5%", "5–20%", "20–50%", "50% up");
    private static final List<Colour> SHADES =
            List.of(Colour.SHADE_1, Colour.SHADE_2, Colour.SHADE_3, Colour.SHADE_4, Colour.SHADE_5);

    boolean covers(Part part) {
        Double value = part.getName() == null ? null : importance.get(part.getName());
        return value != null && !value.isNaN();
    }

    /** 0 if it is not known. */
    double of(Part part) {
        return covers(part) ? Math.max(0, importance.get(part.getName())) : 0;
    }

    Colour colour(Part part) {
        if (!covers(part)) {
            return Colour.PAPER;
        }
        return SHADES.get(
                (int) LOWER_ENDS.stream().filter(end -> of(part) >= end).count() - 1);
    }

    static Drawing key() {
        Drawing key = new Drawing().text(0, 13, "Fussell-Vesely importance", 12, Colour.MUTED, 200);
        double x = key.width() + 4;
        for (int i = 0; i < SHADES.size(); i++) {
            key.rectangle(x + 66 * i, 0, 66, 18, 0, new Style(SHADES.get(i), Colour.FRAME, 1, false));
            key.centred(x + 66 * i + 33, 9, RANGES.get(i), Lettering.SMALL, Colour.INK, 66);
        }
        return key;
    }
}
