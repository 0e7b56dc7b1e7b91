package org.cofault.design.edits;

import java.util.Collections;
import java.util.Locale;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Top;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** New elements. Each is complete from the start, because the language has no way to write an empty one. */
public final class Creation {
    private static final String STATES =
            "{ state working level 1 probability rest state failed level 0 probability 0.01 }";
    private static final String FIXED = "fixed(failure = 0.01)";
    private static final String EXPONENTIAL = "exponential(rate = 0.0001)";

    private static final String REPAIRABLE = "repairable(rate = 0.0001, repair = 0.1)";
    private static final String PROFILE = "profile(1 for 3, 2 for 1)";

    private Creation() {}

    /** Adds what the palette calls {@code kind} at the element that was clicked. */
    public static void create(EObject place, String kind) {
        switch (kind) {
            case "fixed" -> addComponent(place, FIXED);
            case "exponential" -> addComponent(place, EXPONENTIAL);
            case "states" -> addComponent(place, STATES);
            case "repairable" -> addComponent(place, REPAIRABLE);
            case "profile" -> addComponent(place, PROFILE);
            case "array" -> makeArray(place);
            case "subsystem" -> Subsystems.declare(place, "series");
            case "gateSubsystem" -> Subsystems.declare(place, "or");
            case "part" -> Subsystems.addPart(place);
            case "argument" -> Subsystems.addValue(place);
            case "demand" -> makeDemand(place);
            case "initiator", "tree" -> Routes.declare(place, kind);
            case "parameter" -> Declarations.add(place, kind, "p", "= 0.01");
            case "type" -> Declarations.add(place, kind, "T", STATES);
            case "analysis" -> addAnalysis(Declarations.model(place));
            case "top" -> Declarations.setTop(place, Inputs.mentionOf(place));
            case "state" -> addState(Systems.enclosing(place, StateSpace.class));
            case "row" -> addRow(place);
            case "junction" -> Networks.split(place);
            default -> addOperation(place, OperationKind.valueOf(kind.toUpperCase(Locale.ROOT)));
        }
    }

    /** Declares a component, and returns an input that names it. */
    static PartReference component(EObject context) {
        return component(context, FIXED).toReference();
    }

    private static Mention component(EObject context, String behaviour) {
        return Mention.whole((Part) Declarations.add(context, "component", "C", behaviour));
    }

    private static void addComponent(EObject place, String behaviour) {
        attach(place, component(place, behaviour).toReference());
    }

    /** Makes an input of the place, or else one beside it. False if the place is no part of a structure. */
    static boolean attach(EObject place, Expression input) {
        Expression slot = Outline.of(place).slotOf(place);
        if (!Inputs.takesInputs(place) && slot == null) {
            return false;
        }
        Inputs.add(Inputs.takesInputs(place) ? place : Outline.ownerOf(slot), input);
        return true;
    }

    /** Around a component that was clicked, else around a new one. */
    private static void addOperation(EObject place, OperationKind kind) {
        boolean around = Outline.partOf(place) != null && !(place instanceof Composite);
        Mention first = around ? Inputs.mentionOf(place) : component(place, kind.isGate() ? EXPONENTIAL : FIXED);
        String input = first.text();
        String inputs =
                switch (kind) {
                    case SERIES, PARALLEL, SUM, AND, OR, NOT, XOR, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                        "(" + input + ")";
                    case NEEDS, VOTE -> "(1 of " + input + ")";
                    case SUPPORTED ->
                        "(" + input + " by " + component(place, FIXED).text() + ")";
                    case TABLE -> "(" + input + ") { when 0 then 0 otherwise 1 }";
                    case NETWORK -> "(source, sink) { source -> sink by " + input + " }";
                };
        Expression operation = Snippets.expression(place, kind.keyword() + inputs);
        Expression slot = Outline.of(place).slotOf(place);
        if (around && slot != null) {
            EcoreUtil.replace(slot, operation);
        } else if (Inputs.takesInputs(place)) {
            Inputs.add(place, operation);
        } else {
            Composite composite = Declarations.name(place, operation);
            if (Scope.declared(place, Top.class).stream()
                    .allMatch(top -> Mention.in(top).text().equals(input))) {
                Declarations.setTop(place, Mention.whole(composite));
            }
        }
    }

    private static void makeArray(EObject place) {
        if (!(place instanceof Repeatable array && place instanceof NamedElement named)) {
            throw new EditRefusal(
                    "Click on the shape that declares a component, an instance, a group, or a block or gate with a"
                            + " name.");
        } else if (array.getArray() != null) {
            throw new EditRefusal("This is an array already. Type over its label to change its size.");
        }
        Typing.setRange(named, "2");
    }

    /** The level of a part takes the place of the demands of the analysis. */
    private static void makeDemand(EObject place) {
        if (Scope.of(place) instanceof Subsystem) {
            throw new EditRefusal("The demand is a part of the system, not of a subsystem.");
        }
        Analysis wanted = (Analysis) Snippets.declaration(
                place, "analysis { demand " + Inputs.mentionOf(place).text() + " }");
        Analysis analysis = Scope.declared(place, Analysis.class).stream()
                .findFirst()
                .orElseGet(() -> Declarations.add(place, MssFactory.eINSTANCE.createAnalysis()));
        wanted.getTimes().addAll(EcoreUtil.copyAll(analysis.getTimes()));
        Merging.into(analysis, wanted);
    }

    private static void addAnalysis(SystemModel model) {
        if (!Systems.declared(model, Analysis.class).isEmpty()) {
            throw new EditRefusal("The system has an analysis already. Edit it in the system's box.");
        }
        Declarations.add(model, MssFactory.eINSTANCE.createAnalysis());
    }

    private static void addState(StateSpace space) {
        boolean started = space.getStates().stream().anyMatch(State::isInitial);
        String name = Declarations.freshName("s", space.getStates().stream().map(State::getName));
        space.getStates().add(Typing.state(space, name + " level 0" + (started ? "" : " probability 0")));
    }

    private static void addRow(EObject place) {
        if (!(Outline.body(place instanceof Row ? place.eContainer() : place) instanceof Table table)) {
            throw new EditRefusal("A row belongs to a table. Click on one.");
        }
        // An input that is a list has several columns.
        int columns = table.getInputs().stream().anyMatch(Mention::isList)
                ? table.getRows().stream()
                        .mapToInt(row -> row.getConditions().size())
                        .max()
                        .orElse(0)
                : 0;
        String conditions = String.join(
                ", ",
                Collections.nCopies(columns > 0 ? columns : table.getInputs().size(), "0"));
        int index = (int) table.getRows().stream()
                .takeWhile(row -> !row.getConditions().isEmpty())
                .count();
        table.getRows().add(index, Typing.row(table, "when " + conditions + " then 0"));
    }
}
