package org.cofault.report.page;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Restriction;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Definitions;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Grid;

/** Lists everything that a model says. */
final class InputTables {
    private InputTables() {}

    static List<Grid> tables(SystemInstance model) {
        return List.of(
                table(model, Parameter.class, "Parameters", "Value", Definitions::of),
                table(model, ComponentType.class, "Component types", "Behaviour", Definitions::of),
                table(model, Component.class, "Components", "Type or behaviour", Definitions::of),
                table(model, Composite.class, "Blocks and gates", "Definition", Definitions::of),
                table(model, CcfGroup.class, "Common-cause groups", "Members and model", Definitions::of),
                table(model, Crew.class, "Repair crews", "Task", Definitions::of),
                table(model, Dependency.class, "Dependencies", "Definition", Definitions::of),
                table(model, Restriction.class, "Sequences and exclusions", "Definition", Definitions::of),
                table(model, EventTree.class, "Event trees", "Definition", Definitions::of));
    }

    private static <T extends NamedDeclaration> Grid table(
            SystemInstance model, Class<T> kind, String title, String column, Function<T, String> definition) {
        return Folding.of(Grid.ofText(
                title,
                List.of("Name", "Description", column),
                Systems.declared(model, kind).stream()
                        .map(own -> List.of(
                                own.getName(), Objects.toString(own.getDescription(), ""), definition.apply(own)))
                        .toList()));
    }
}
