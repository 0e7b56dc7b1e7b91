package org.cofault.exchange.galileo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.exchange.common.FreshNames;
import org.cofault.exchange.common.Obstacles;
import org.cofault.exchange.common.WorkingLevels;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Wording;

/** Writes a system model as a Galileo file in which each part fails when it does in the model. */
public final class GalileoWriter {
    private final SystemInstance model;
    private final Obstacles obstacles = new Obstacles();
    private final FreshNames fresh;
    private final EventText eventText;
    private final StringBuilder gates = new StringBuilder();
    private final StringBuilder events = new StringBuilder();

    /** Galileo's dependents are basic events, so each dependent gate gets an input that only dependencies fail. */
    private final Map<Part, String> standIns = new HashMap<>();

    private GalileoWriter(SystemInstance model) {
        this.model = model;
        fresh = new FreshNames(Systems.declared(model, NamedDeclaration.class).stream()
                .map(NamedDeclaration::getName)
                .toList());
        List<Spare> spares = new ArrayList<>();
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Spare spare) {
                spares.add(spare);
            }
        });
        Modules modules = new Modules(
                Systems.declared(model, Part.class), Systems.top(model).orElseThrow(), Set.of());
        eventText = new EventText(spares, modules, obstacles);
    }

    /**
     * The text of the file.
     *
     * @throws IOException with a list of all that Galileo cannot hold
     */
    public static String write(SystemInstance model) throws IOException {

        Obstacles trees = new Obstacles();
        trees.addEventTrees(model);
        trees.throwIfAny("A Galileo file");
        return new GalileoWriter(model).text();
    }

    private String text() throws IOException {

        Systems.declared(model, Component.class).forEach(this::addEvent);
        for (Dependency dependency : Systems.declared(model, Dependency.class)) {
            dependency.getDependents().forEach(dependent -> addStandIn(dependent.getPart()));
        }
        Systems.declared(model, Composite.class).forEach(this::addComposite);
        Systems.declared(model, Dependency.class).forEach(this::addDependency);
        Systems.declared(model, Restriction.class).forEach(this::addRestriction);
        Systems.declared(model, CcfGroup.class).forEach(group -> obstacles.add(group, "has no Galileo form"));
        Part top = Systems.top(model).orElseThrow();
        if (!WorkingLevels.of(top).isOnlyOne()) {
            obstacles.add(top, "is the top and has levels other than 0 and 1");
        }
        obstacles.addRepair(model);

        obstacles.throwIfAny("A Galileo file");
        return comment(model) + analysisComment() + meansComment() + "toplevel " + quoted(top.getName()) + ";\n\n"
                + gates + (gates.isEmpty() ? "" : "\n") + events;
    }

    private String meansComment() {
        String uncertain = Systems.declared(model, Parameter.class).stream()
                .filter(parameter -> parameter.getDeviate() != null)
                .map(parameter -> parameter.getName().replaceAll("\\R", " "))
                .collect(Collectors.joining(", "));
        return uncertain.isEmpty()
                ? ""
                : "// Galileo has no distributions, so these stand for their means: " + uncertain + "\n";
    }

    private void addEvent(Component component) {
        introduce(component, events);
        events.append(statement(component.getName(), eventText.of(component), List.of()));
    }

    private void addStandIn(Part dependent) {
        if (dependent instanceof Composite composite && !standIns.containsKey(dependent)) {
            if (composite.getExpression() instanceof Spare) {
                // The gate inside the 'or' would go on claiming and waking spares.
                obstacles.add(dependent, "is both a spare gate and a dependent");
            }
            standIns.put(dependent, fresh.claim(dependent.getName() + "_forced"));
            events.append(statement(standIns.get(dependent), "prob=0 dorm=1", List.of()));
        }
    }

    private void addComposite(Composite composite) {
        introduce(composite, gates);
        String name = composite.getName();
        Expression expression = composite.getExpression();
        if (standIns.containsKey(composite)) {
            String own = nameOf(expression, name);
            gates.append(statement(name, "or", List.of(own, standIns.get(composite))));
            addNested(own, expression, name);
        } else if (expression instanceof PartReference reference) {
            gates.append(statement(name, "or", List.of(reference.getPart().getName())));
        } else {
            addNested(name, expression, name);
        }
    }

    private void addNested(String name, Expression expression, String owner) {
        if (expression instanceof PartReference) {
            return;
        }
        List<Expression> operands = Systems.operands(expression);
        if (operands.isEmpty()) {
            String certain = fresh.claim(name + "_empty");
            gates.append(statement(name, "or", List.of(certain)));
            events.append(statement(certain, "prob=1 dorm=1", List.of()));
            return;
        }
        List<String> inputs =
                operands.stream().map(operand -> nameOf(operand, owner)).toList();
        gates.append(statement(name, gateType(expression), inputs));
        for (int i = 0; i < operands.size(); i++) {
            addNested(inputs.get(i), operands.get(i), owner);
        }
    }

    private String nameOf(Expression expression, String owner) {
        return expression instanceof PartReference reference
                ? reference.getPart().getName()
                : fresh.claim(owner + "_" + Wording.kind(expression));
    }

    private String gateType(Expression expression) {
        OperationKind kind = OperationKind.of(expression);
        return switch (kind) {
            case VOTE, NEEDS ->
                OperationKind.failuresNeeded(expression).orElseThrow() + "of"
                        + Systems.operands(expression).size();
            case AND, PARALLEL, SUM -> "and";
            case OR, SERIES, SUPPORTED -> "or";
            case PAND, POR -> kind.keyword();
            case COLDSPARE -> "csp";
            case WARMSPARE -> "wsp";
            case HOTSPARE -> "hsp";
            case TABLE, NETWORK, NOT, XOR -> {
                obstacles.add(expression, "uses '" + kind.keyword() + "'");
                yield kind.keyword();
            }
        };
    }

    /** Each chance is a draw of its own, so it takes a {@code pdep} of its own. */
    private void addDependency(Dependency dependency) {
        introduce(dependency, gates);
        String trigger = dependency.getTrigger().getName();
        List<String> certain = new ArrayList<>(List.of(trigger));
        for (Member member : dependency.getDependents()) {
            String target =
                    standIns.getOrDefault(member.getPart(), member.getPart().getName());
            if (member.getChance() == null) {
                certain.add(target);
            } else {
                String name = dependency.getDependents().size() == 1
                        ? dependency.getName()
                        : fresh.claim(
                                dependency.getName() + "_" + member.getPart().getName());
                gates.append(
                        statement(name, eventText.attribute("pdep", member.getChance()), List.of(trigger, target)));
            }
        }
        if (certain.size() > 1) {
            gates.append(statement(dependency.getName(), "fdep", certain));
        }
    }

    private void addRestriction(Restriction restriction) {
        introduce(restriction, gates);
        gates.append(statement(
                restriction.getName(),
                restriction.getKind() == RestrictionKind.SEQUENCE ? "seq" : "mutex",
                restriction.getParts().stream()
                        .map(member -> member.getPart().getName())
                        .toList()));
    }

    private void introduce(NamedDeclaration declaration, StringBuilder section) {
        if (declaration.getName().contains("\"")) {
            obstacles.add(declaration, "has a double quote in its name");
        }
        if (declaration.getDescription() != null) {
            section.append(comment(declaration));
        }
    }

    /** Galileo has no place for times and demands, so the reader of the file is told the options. */
    private String analysisComment() {
        StringBuilder options = new StringBuilder();
        for (Analysis analysis : Systems.declared(model, Analysis.class)) {
            for (TimeRange range : analysis.getTimes()) {
                options.append(", time ").append(range.isLongRun() ? "inf" : EventText.number(range.getStart()));
                if (range.getEnd() != null) {
                    options.append(
                            " to " + EventText.number(range.getEnd()) + " step " + EventText.number(range.getStep()));
                }
            }
            analysis.getDemands().forEach(demand -> options.append(", demand ").append(EventText.number(demand)));
        }
        return options.isEmpty() ? "" : "// Analysis:" + options.substring(1) + "\n";
    }

    private static String comment(NamedElement element) {
        String text = element.getName() + (element.getDescription() == null ? "" : ": " + element.getDescription());
        return "// " + text.replaceAll("\\R|\\p{Cc}", " ") + "\n";
    }

    private static String statement(String name, String type, List<String> inputs) {
        return quoted(name) + " " + type
                + inputs.stream().map(input -> " " + quoted(input)).collect(Collectors.joining()) + ";\n";
    }

    private static String quoted(String name) {
        return '"' + name + '"';
    }
}
