package org.cofault.report.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.instance.Origin;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.report.diagram.Scene.Style;

/** Writes the boxes and titles of items, and the part of the legend that explains their marks. */
final class Captions {
    private static final int MOST_BADGES = 4;
    private static final MathContext DIGITS = new MathContext(6);

    private final ShownParts outline;
    private final ImportanceColours shading;
    private final List<CcfGroup> groups;
    private final List<CcfGroup> lettered;
    private final List<Crew> crews;
    private final List<Crew> numbered = new ArrayList<>();
    private final Map<NamedDeclaration, Set<Badge>> badges = new HashMap<>();
    private boolean anyShared;
    private boolean anyCommon;
    private boolean anyCopies;
    private boolean anyShaded;
    private boolean anyMore;
    private boolean anyFolded;

    Captions(SystemInstance model, ShownParts outline, ImportanceColours shading) {
        this.outline = outline;
        this.shading = shading;
        groups = Systems.declared(model, CcfGroup.class);
        List<CcfGroup> visible = groups.stream()
                .filter(group ->
                        group.getMembers().stream().map(Member::getPart).anyMatch(part -> outline.itemOf(part) != null))
                .toList();
        for (int i = 0; i < visible.size(); i++) {
            for (Member member : visible.get(i).getMembers()) {
                if (outline.itemOf(member.getPart()) != null) {
                    badges.computeIfAbsent(member.getPart(), key -> new LinkedHashSet<>())
                            .add(Badge.lettered(i));
                }
            }
        }
        lettered = visible.stream().limit(Badge.MOST).toList();
        crews = Systems.declared(model, Crew.class);
        for (Crew crew : crews) {
            List<Part> drawn =
                    members(crew).filter(part -> outline.itemOf(part) != null).toList();
            if (!drawn.isEmpty() && numbered.size() < Badge.MOST) {
                drawn.forEach(part -> badges.computeIfAbsent(part, key -> new LinkedHashSet<>())
                        .add(Badge.numbered(numbered.size())));
                numbered.add(crew);
            }
        }
    }

    /** The box of an item, with any notes under its name. */
    Drawing box(Item item, String... notes) {
        return box(item, 0, notes);
    }

    Drawing box(Item item, double leastWidth, String... notes) {
        List<String> details =
                new ArrayList<>(Lettering.wrapped(description(item), Lettering.SMALL, Caption.DETAIL_ROOM, 2));
        details.addAll(List.of(notes));
        remark(item.declaration).ifPresent(details::add);
        boolean folded = item.form == Item.Form.FOLDED && !isDeveloped(item);
        if (folded) {
            details.add(Lettering.counted(item.omitted, item.expression instanceof Network ? "link" : "input"));
        }
        if (item.form == Item.Form.EMPTY) {
            details.add("empty: level 0");
        }
        Colour fill = Colour.PAPER;
        if (item.declaration instanceof Part part) {
            fill = shading.colour(part);
            anyShaded |= shading.covers(part);
        }
        boolean dashed = folded || item.form == Item.Form.REST || item.form == Item.Form.MISSING;
        anyFolded |= folded || item.form == Item.Form.REST;
        Drawing box = new Caption(name(item), badges(item), details)
                .box(new Style(fill, Colour.LINE, 1.2, dashed), 2, leastWidth)
                .standingFor(item.declaration);
        return item.count > 1 ? box.stacked(Styles.WIRE) : box;
    }

    /** Whether the title of the item would say no more than its name. */
    boolean isPlain(Item item) {
        return description(item).isBlank() && badges(item).isEmpty();
    }

    /** Whether the inputs of the item are drawn, here or where it appears again. */
    boolean isDeveloped(Item item) {
        return item.isOpen() || outline.opens(item.declaration);
    }

    Drawing title(Item item, double room) {
        List<String> details = description(item).isBlank() ? List.of() : List.of(description(item));
        return new Caption(name(item), badges(item), details).title(room).standingFor(item.declaration);
    }

    private static Optional<String> remark(NamedDeclaration declaration) {
        Behaviour behaviour = declaration instanceof Component component ? Systems.behaviour(component) : null;
        if (behaviour instanceof StateSpace space && Origins.source(space) instanceof Profile) {
            return Optional.of("profile, " + Lettering.counted(space.getStates().size(), "level"));
        }
        return behaviour instanceof Law law && law.getFailstart() != null
                ? Optional.of("failstart " + Formulas.text(law.getFailstart(), Captions::number))
                : Optional.empty();
    }

    private static String name(Item item) {
        if (item.form == Item.Form.REST) {
            return String.format(Locale.ROOT, "%,d more", item.omitted);
        }
        return item.declaration == null && item.expression != null ? item.operator() : item.label;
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
        boolean common = item.declaration != null && item.isCommonToCopies();
        if (common || outline.repeats(item)) {
            marks.add(Badge.SHARED);
            anyShared = true;
            anyCommon |= common;
        }
        if (item.count > 1) {
            marks.add(Badge.times(String.format(Locale.ROOT, "%,d", item.count)));
            anyCopies = true;
        }
        return marks;
    }

    /** Explains the marks that have been drawn. */
    void explain(Legend legend) {
        if (anyShaded) {
            legend.addLine(ImportanceColours.key());
        }
        Set<NamedDeclaration> listed = new HashSet<>();
        for (int i = 0; i < lettered.size(); i++) {
            CcfGroup group = lettered.get(i);
            Scope scope = scope(group, group.getMembers().stream().map(Member::getPart));
            listed.addAll(scope.copies);
            List<String> members = group.getMembers().stream()
                    .map(member -> scope.name(member.getPart()) + chance(member))
                    .toList();
            legend.add(
                    Badge.lettered(i).drawing().standingFor(group),
                    "Common cause " + Fold.starred(group, scope.folds) + cause(group) + ": " + Legend.listed(members));
        }
        explainCrews(legend);
        if (anyMore) {
            legend.add(Badge.MORE.drawing(), "In further common-cause groups");
        }
        if (anyFolded) {
            legend.add(new Drawing().rectangle(0, 0, 26, Badge.HEIGHT, 2, Styles.FOLDED), "Folded away");
        }
        if (anyCopies) {
            legend.add(Badge.times("n").drawing(), "n like instances, drawn as one");
        }
        if (anyShared) {
            legend.add(
                    Badge.SHARED.drawing(),
                    "One and the same part, drawn more than once" + (anyCommon ? " or common to the instances" : ""));
        }
        if (groups.size() > listed.size()) {
            legend.note("Not listed: " + Lettering.counted(groups.size() - listed.size(), "common-cause group") + ".");
        }
    }

    private void explainCrews(Legend legend) {
        Set<NamedDeclaration> listed = new HashSet<>();
        for (int i = 0; i < numbered.size(); i++) {
            Crew crew = numbered.get(i);
            Scope scope = scope(crew, members(crew));
            listed.addAll(scope.copies);
            legend.add(
                    Badge.numbered(i).drawing().standingFor(crew),
                    "Crew " + Fold.starred(crew, scope.folds) + ", " + Lettering.counted(crew.getSize(), "repair")
                            + " at a time: "
                            + Legend.listed(members(crew).map(scope::name).toList()));
        }
        if (crews.size() > listed.size()) {
            legend.note("Not listed: " + Lettering.counted(crews.size() - listed.size(), "crew") + ".");
        }
    }

    private static Stream<Part> members(Crew crew) {
        return crew.getParts().stream().map(PartReference::getPart).filter(Objects::nonNull);
    }

    private static String cause(CcfGroup group) {
        if (group.getCause() instanceof Parametric parametric) {
            return ", " + parametric.getKind().getName() + " model"
                    + (parametric.getSplit() == Split.RATE ? " by rate" : "");
        }
        return group.getCause() == null ? "" : Couplings.isRecurring(group) ? ", recurring shock" : ", shock";
    }

    /** How the members of a group or crew are named, and which like ones it stands for. */
    private record Scope(String prefix, List<Fold> folds, Collection<NamedDeclaration> copies) {
        String name(Part part) {
            String name = Lettering.name(part);
            return !prefix.isEmpty() && name.startsWith(prefix)
                    ? name.substring(prefix.length())
                    : Fold.starred(part, folds);
        }
    }

    private Scope scope(NamedDeclaration owner, Stream<Part> members) {
        Item drawn = members.map(outline::itemOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new Scope(
                Origins.of(owner)
                        .map(Origin::getContext)
                        .map(context -> context + ".")
                        .orElse(""),
                drawn.folds.stream()
                        .filter(fold -> !fold.copiesOf(owner).isEmpty())
                        .toList(),
                drawn.withCopies(owner));
    }

    /** Such as " at 0.4", or empty for a member that is hit for certain. */
    static String chance(Member member) {
        return member.getChance() == null ? "" : " at " + Formulas.text(member.getChance(), Captions::number);
    }

    private static String number(Quantity quantity) {
        if (quantity instanceof Literal literal && literal.getValue() != null) {
            BigDecimal rounded = literal.getValue().round(DIGITS);
            return rounded.compareTo(literal.getValue()) == 0 ? rounded.toString() : "≈" + rounded;
        }
        return Lettering.name(quantity instanceof ParameterReference reference ? reference.getParameter() : null);
    }
}
