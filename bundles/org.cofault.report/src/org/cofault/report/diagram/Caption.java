package org.cofault.report.diagram;

import java.util.List;
import org.cofault.report.diagram.Scene.Style;

/** What is written about one thing: a name with its badges, and lines of detail. */
record Caption(String name, List<Badge> badges, List<String> details) {
    private static final double NAME_ROOM = 150;
    static final double DETAIL_ROOM = 124;

    Drawing box(Style style, double radius) {
        return box(style, radius, 0);
    }

    Drawing box(Style style, double radius, double leastWidth) {
        Drawing heading = heading(NAME_ROOM);
        double width = Math.max(40, heading.width());
        for (String detail : details) {
            width = Math.max(width, Math.min(DETAIL_ROOM, Lettering.width(detail, Lettering.SMALL)));
        }
        width = Math.max(leastWidth, Math.ceil(width + 10 + radius / 2));
        double padding = details.isEmpty() ? 7 : 3;
        double height = Badge.HEIGHT + 2 * padding + 12 * details.size();
        Drawing box = new Drawing().rectangle(0, 0, width, height, radius, style);
        box.place(heading, (width - heading.width()) / 2, padding);
        for (int i = 0; i < details.size(); i++) {
            box.centred(
                    width / 2,
                    padding + Badge.HEIGHT + 5.5 + 12 * i,
                    details.get(i),
                    Lettering.SMALL,
                    Colour.INK,
                    DETAIL_ROOM);
        }
        return box;
    }

    /** A low box with all on one line. */
    Drawing strip(Style style, double radius) {
        Drawing line = title(3 * NAME_ROOM);
        return new Drawing()
                .rectangle(0, 0, Math.ceil(line.width() + 8), Badge.HEIGHT + 5, radius, style)
                .place(line, 4, 2.5);
    }

    /** All on one line, as the title of a frame. */
    Drawing title(double room) {
        Drawing title = heading(Math.min(room, 2 * NAME_ROOM));
        double left = room - title.width() - 6;
        if (!details.isEmpty() && left > 30) {
            title.text(title.width() + 6, 12, String.join(" ", details), Lettering.SMALL, Colour.MUTED, left);
        }
        return title;
    }

    private Drawing heading(double room) {
        double width = Lettering.width(Lettering.shortened(name, Lettering.NORMAL, room), Lettering.NORMAL);
        Drawing heading = new Drawing().centred(width / 2, Badge.HEIGHT / 2, name, Lettering.NORMAL, Colour.INK, room);
        badges.forEach(badge -> heading.place(badge.drawing(), heading.width() + 2, 0));
        return heading.reach(0, Badge.HEIGHT);
    }
}
