package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.Scene.Style;

/** Writes the boxes and titles of items, and the part of the legend that explains their marks. */
final class Captions {
    private static final int MOST_BADGES = 4;

    private final ShownParts outline;
    private final ImportanceColours shading;
    private final List<CcfGroup> groups;
    private final List<CcfGroup> lettered;
    private final Map<NamedDeclaration, Set<Badge>> badges = new HashMap<>();
    private boolean anyShared;
    private boolean anyShaded;
    private boolean anyMore;
    private boolean anyFolded;

    Captions(SystemInstance model, ShownParts outline, ImportanceColours shading) {
        this.outline = outline;
        this.shading = shading;
        groups = Systems.declared(model, CcfGroup.class);
        List<CcfGroup> visible = groups.stream()
                .filter(group ->
                        group.getMembers().stream().map(Member::getPart).anyMatch(outline::shows))
                .toList();
        for (int i = 0; i < visible.size(); i++) {
            for (Member member : visible.get(i).getMembers()) {
                if (outline.shows(member.getPart())) {
                    badges.computeIfAbsent(member.getPart(), key -> new LinkedHashSet<>())
                            .add(Badge.lettered(i));
                }
            }
        }
        lettered = visible.stream().limit(Badge.MOST).toList();
    }

    /** The box of an item, with any notes under its name. */
    Drawing box(Item item, String... notes) {
        return box(item, 0, notes);
    }

    Drawing box(Item item, double leastWidth, String... notes) {
        List<String> details =
                new ArrayList<>(Lettering.wrapped(description(item), Lettering.SMALL, Caption.DETAIL_ROOM, 2));
        details.addAll(List.of(notes));
        boolean folded = item.form == Item.Form.FOLDED && !isDeveloped(item);
        if (folded) {
            details.add(Lettering.counted(item.omitted, item.expression instanceof Network ? "link" : "input"));
        }
        Colour fill = Colour.PAPER;
        if (item.declaration instanceof Part part) {
            fill = shading.colour(part);
            anyShaded |= shading.covers(part);
        }
        boolean dashed = folded || item.form == Item.Form.REST || item.form == Item.Form.MISSING;
        anyFolded |= folded || item.form == Item.Form.REST;
        return new Caption(name(item), badges(item), details)
                .box(new Style(fill, Colour.LINE, 1.2, dashed), 2, leastWidth)
                .standingFor(item.declaration);
    }

    /** Whether the inputs of the item are drawn, here or where it appears again. */
    boolean isDeveloped(Item item) {
        return item.isOpen() || outline.opens(item.declaration);
    }

    Drawing title(Item item, double room) {
        List<String> details = description(item).isBlank() ? List.of() : List.of(description(item));
        return new Caption(name(item), badges(item), details).title(room).standingFor(item.declaration);
    }

    private static String name(Item item) {
        if (item.form == Item.Form.REST) {
            return String.format(Locale.ROOT, "%,d more", item.omitted);
        }
        return item.declaration == null && item.expression != null ? item.operator() : Lettering.name(item.declaration);
    }

    private static String description(Item item) {
        return item.declaration == null ? "" : Objects.requireNonNullElse(item.declaration.getDescription(), "");
    }

    private List<Badge> badges(Item item) {
        List<Badge> marks = new ArrayList<>(badges.getOrDefault(item.declaration, Set.of()));
        if (marks.size() > MOST_BADGES) {
            marks.subList(MOST_BADGES - 1, marks.size()).clear();
            marks.add(Badge.MORE);
        }
        anyMore |= marks.contains(Badge.MORE);
        if (outline.repeats(item.declaration)) {
            marks.add(Badge.SHARED);
            anyShared = true;
        }
        return marks;
    }

    /** Explains the marks that have been drawn. */
    void explain(Legend legend) {
        if (anyShaded) {
            legend.addLine(ImportanceColours.key());
        }
        for (int i = 0; i < lettered.size(); i++) {
            CcfGroup group = lettered.get(i);
            String cause = group.getCause() instanceof Parametric parametric
                    ? ", " + parametric.getKind().getName() + " model"
                    : group.getCause() == null ? "" : ", shock";
            List<String> members = group.getMembers().stream()
                    .map(member -> Lettering.name(member.getPart()) + chance(member))
                    .toList();
            legend.add(
                    Badge.lettered(i).drawing().standingFor(group),
                    "Common cause " + Lettering.name(group) + cause + ": " + Legend.listed(members));
        }
        if (anyMore) {
            legend.add(Badge.MORE.drawing(), "In further common-cause groups");
        }
        if (anyFolded) {
            legend.add(new Drawing().rectangle(0, 0, 26, Badge.HEIGHT, 2, Styles.FOLDED), "Folded away");
        }
        if (anyShared) {
            legend.add(Badge.SHARED.drawing(), "One and the same part, drawn more than once");
        }
        if (groups.size() > lettered.size()) {
            legend.note(
                    "Not listed: " + Lettering.counted(groups.size() - lettered.size(), "common-cause group") + ".");
        }
    }

    /** Such as " at 0.4", or empty for a member that is hit for certain. */
    static String chance(Member member) {
        if (member.getChance() instanceof ParameterReference reference) {
            return " at " + Lettering.name(reference.getParameter());
        }
        return member.getChance() instanceof Literal literal && literal.getValue() != null
                ? " at " + literal.getValue()
                : "";
    }
}
