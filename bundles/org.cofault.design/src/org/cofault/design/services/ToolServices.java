package org.cofault.design.services;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cofault.design.edits.Column;
import org.cofault.design.edits.Creation;
import org.cofault.design.edits.Deletion;
import org.cofault.design.edits.Inputs;
import org.cofault.design.edits.Networks;
import org.cofault.design.edits.Pasting;
import org.cofault.design.edits.Relations;
import org.cofault.design.edits.RouteTyping;
import org.cofault.design.edits.Routes;
import org.cofault.design.edits.Subsystems;
import org.cofault.design.edits.Trial;
import org.cofault.design.edits.Typing;
import org.cofault.design.shapes.Junction;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Subsystem;
import org.eclipse.emf.ecore.EObject;

/** The tools of the viewpoint. Each makes its whole change, or none and says why, and returns its first argument. */
public class ToolServices {
    public EObject create(EObject place, String kind) {
        return edit(place, twin -> Creation.create(twin.apply(place), kind));
    }

    public EObject instantiate(EObject place, EObject subsystem) {
        return edit(place, twin -> Subsystems.instantiate(twin.apply(place), (Subsystem) twin.apply(subsystem)));
    }

    /** Adds to an event tree, with the part or the tree that the user chose for it, if any. */
    public EObject addStep(EObject place, String kind, EObject chosen) {
        return edit(place, twin -> Routes.add(twin.apply(place), kind, twin.apply(chosen)));
    }

    public EObject retypeColumn(EObject heading, String text) {
        return edit(heading, twin -> RouteTyping.applyToColumn(twin.apply(heading), Objects.toString(text, "")));
    }

    public EObject deleteColumn(EObject heading) {
        return edit(heading, twin -> Routes.deleteColumn(twin.apply(heading)));
    }

    /** Opens the diagram that an element leads to, from its shape in a diagram of that kind. */
    public EObject open(EObject element, EObject view, String kind) {
        EObject diagram = view;
        while (!diagram.eClass().getName().equals("DSemanticDiagram")) {
            diagram = diagram.eContainer();
        }
        EObject shown = (EObject) diagram.eGet(diagram.eClass().getEStructuralFeature("target"));
        Destination.from(element, new Destination(shown, kind)).ifPresent(destination -> destination.open(element));
        return element;
    }

    public EObject connect(EObject from, EObject to, String kind) {
        return edit(from, twin -> Relations.connect(twin.apply(from), twin.apply(to), kind));
    }

    public EObject reconnect(EObject edge, Boolean source, EObject end) {
        return edit(edge, twin -> Relations.reconnect(twin.apply(edge), source, twin.apply(end)));
    }

    public EObject retype(EObject element, String text) {
        return edit(element, twin -> Typing.apply(twin.apply(element), Objects.toString(text, "")));
    }

    public EObject delete(EObject element) {
        return edit(element, twin -> Deletion.delete(twin.apply(element)));
    }

    public EObject moveInto(EObject shape, EObject owner) {
        return edit(shape, twin -> Inputs.move(twin.apply(shape), twin.apply(owner)));
    }

    public EObject takeOut(EObject shape) {
        return edit(shape, twin -> Inputs.takeOut(twin.apply(shape)));
    }

    public EObject shift(EObject shape, Integer places) {
        return edit(shape, twin -> Inputs.shift(twin.apply(shape), places));
    }

    public EObject redirect(EObject component, EObject victim, EObject other) {
        return edit(
                component, twin -> Relations.redirect(twin.apply(component), twin.apply(victim), twin.apply(other)));
    }

    public EObject spare(EObject component, EObject victim) {
        return edit(component, twin -> Relations.redirect(twin.apply(component), twin.apply(victim), null));
    }

    public EObject link(EObject from, Boolean fromStart, EObject to, Boolean toStart, Boolean twoWay) {
        return edit(
                from,
                twin -> Networks.connect(
                        new Junction(twin.apply(from), fromStart), new Junction(twin.apply(to), toStart), twoWay));
    }

    public EObject relink(EObject slot, Boolean before, EObject anchor, Boolean start) {
        return edit(
                slot, twin -> Networks.reconnect(twin.apply(slot), before, new Junction(twin.apply(anchor), start)));
    }

    public EObject renameJunction(EObject anchor, Boolean start, String text) {
        return edit(
                anchor, twin -> Networks.rename(new Junction(twin.apply(anchor), start), Objects.toString(text, "")));
    }

    public EObject deleteJunction(EObject anchor, Boolean start) {
        return edit(anchor, twin -> Networks.delete(new Junction(twin.apply(anchor), start)));
    }

    public EObject paste(EObject place, EObject copied) {
        return edit(place, twin -> Pasting.paste(twin.apply(place), copied));
    }

    public String cell(NamedElement line, String column) {
        return Column.valueOf(column).text(line);
    }

    public boolean canSetCell(NamedElement line, String column) {
        return Column.valueOf(column).isEditable(line);
    }

    public EObject setCell(NamedElement line, String column, String text) {
        return edit(
                line, twin -> Column.valueOf(column).set((NamedElement) twin.apply(line), Objects.toString(text, "")));
    }

    private static EObject edit(EObject element, Consumer<UnaryOperator<EObject>> edit) {
        Trial.run(element, edit);
        return element;
    }
}
