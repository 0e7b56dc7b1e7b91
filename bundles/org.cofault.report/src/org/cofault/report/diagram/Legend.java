package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;

/** The key under a diagram. */
final class Legend {
    private final List<Drawing> entries = new ArrayList<>();
    private final double room;

    Legend(double diagramWidth) {
        room = Math.max(560, diagramWidth);
    }

    void add(Drawing sample, String meaning) {
        Drawing entry = new Drawing().place(sample, 0, 0);
        double x = sample.width() == 0 ? 0 : sample.width() + 6;
        double baseline = Math.max(Badge.HEIGHT, sample.height()) / 2 + 4;
        for (String line : Lettering.wrapped(meaning, 12, room - x, 3)) {
            entry.text(x, baseline, line, 12, Colour.MUTED, room - x);
            baseline += 15;
        }
        entries.add(entry.reach(0, Badge.HEIGHT));
    }

    /** Adds something that has a line to itself. */
    void addLine(Drawing line) {
        entries.add(new Drawing().place(line, 0, 0));
        endLine();
    }

    void note(String text) {
        add(new Drawing(), text);
        endLine();
    }

    private void endLine() {
        entries.get(entries.size() - 1).reach(room, 0);
    }

    /** The diagram, which brings its own margin, with this key under it. */
    Scene under(Drawing diagram, double margin) {
        Drawing page = new Drawing();
        if (entries.isEmpty()) {
            return page.place(diagram, 0, 0).scene();
        }
        Drawing key = Drawing.flowed(entries, 22, 6, room);
        double width = Math.max(diagram.width(), key.width() + 2 * margin);
        page.place(diagram, (width - diagram.width()) / 2, 0);
        page.line(Drawing.points(margin, diagram.height(), width - margin, diagram.height()), Styles.FRAME);
        page.place(key, margin, diagram.height() + 10);
        return page.reach(width, page.height() + 10).scene();
    }

    /** The first few of many names. */
    static String listed(List<String> names) {
        int most = 8;
        List<String> first = names.stream()
                .limit(most)
                .map(name -> Lettering.shortened(name, 12, 220))
                .toList();
        return String.join(", ", first)
                + (names.size() > most ? " and " + Lettering.counted(names.size() - most, "other") : "");
    }
}
