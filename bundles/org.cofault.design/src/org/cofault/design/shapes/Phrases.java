package org.cofault.design.shapes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Cause;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Testing;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.Formulas;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Elements on one line, in the words of the language, to be shown and typed over. */
public final class Phrases {
    private Phrases() {}

    /** The element without the keyword that declares it. States are left to their own diagram. */
    public static String of(EObject element) {
        if (element instanceof NamedElement named) {
            String description = named.getDescription();
            return join(name(named), description == null ? "" : quoted(description), definition(named));
        }
        if (element instanceof Expression expression) {
            return expression(expression);
        }
        if (element instanceof Row row) {
            String conditions = list(row.getConditions(), it -> it.getLevel() == null ? "*" : number(it.getLevel()));
            return join(
                    conditions.isEmpty() ? "otherwise" : "when " + conditions + " then",
                    list(
                            row.getOutcomes(),
                            it -> join(number(it.getLevel()), after("at", value(it.getProbability())))));
        }
        if (element instanceof Analysis analysis) {
            return join(
                    after(
                            "time",
                            list(
                                    analysis.getTimes(),
                                    it -> join(
                                            number(it.getStart()),
                                            after("to", number(it.getEnd())),
                                            after("step", number(it.getStep()))))),
                    after("demand", list(analysis.getDemands(), Phrases::number)));
        }
        if (element instanceof Link link) {
            return join(name(link.getFrom()), link.isTwoWay() ? "--" : "->", name(link.getTo()));
        }
        if (element instanceof Transition transition) {
            return value(transition.getRate());
        }
        return element instanceof Member member ? value(member.getChance()) : "";
    }

    /** What follows the name and description. */
    public static String definition(NamedElement element) {
        if (element instanceof Component component) {
            return component.getType() == null ? law(component.getBehaviour()) : ": " + name(component.getType());
        } else if (element instanceof ComponentType type) {
            return law(type.getBehaviour());
        } else if (element instanceof Composite composite) {
            return "= " + expression(composite.getExpression());
        } else if (element instanceof Parameter it) {
            String bounds =
                    it.getLower() == null ? "" : "[" + number(it.getLower()) + ", " + number(it.getUpper()) + "]";
            return join("=", number(it.getValue()), after("in", bounds));
        } else if (element instanceof State state) {
            return join("level", number(state.getLevel()), chance(state), after("fails", victims(state)));
        } else if (element instanceof CcfGroup group) {
            return join("of", members(group.getMembers()), ":", cause(group.getCause()));
        } else if (element instanceof Dependency dependency) {
            return join(":", name(dependency.getTrigger()), "fails", members(dependency.getDependents()));
        }
        return element instanceof Restriction it ? ": " + list(it.getParts(), Phrases::expression) : "";
    }

    /** The word that starts an expression or a declaration; empty for a mere name. */
    public static String keyword(EObject element) {
        if (element == null || element instanceof PartReference) {
            return "";
        }
        EStructuralFeature kind = element.eClass().getEStructuralFeature("kind");
        if (kind != null) {
            return element.eGet(kind) + (element instanceof Spare ? "spare" : "");
        }
        return switch (element.eClass().getClassifierID()) {
            case MssPackage.SYSTEM_MODEL -> "system";
            case MssPackage.COMPONENT_TYPE -> "type";
            case MssPackage.CCF_GROUP -> "ccf";
            default -> element.eClass().getName().replace("Law", "").toLowerCase(Locale.ROOT);
        };
    }

    public static String chance(State state) {
        return state.isInitial()
                ? "initial"
                : after("probability", state.isRest() ? "rest" : value(state.getProbability()));
    }

    public static String victims(State state) {
        return list(state.getVictims(), Phrases::name);
    }

    public static String cause(Cause cause) {
        if (!(cause instanceof Parametric model)) {
            return cause == null ? "" : "shock(" + String.join(", ", arguments(cause)) + ")";
        }
        String factors = join(model.isCounts() ? "counts" : "", list(model.getFactors(), Phrases::value));
        return join(
                keyword(model) + "(" + factors + ")",
                model.getTesting() == Testing.UNSPECIFIED
                        ? ""
                        : model.getTesting().getLiteral(),
                model.getSplit() == Split.AUTOMATIC
                        ? ""
                        : "split " + model.getSplit().getLiteral());
    }

    /** The named arguments of a law or a shock, like {@code rate = 0.1}. */
    public static List<String> arguments(EObject owner) {
        return owner.eClass().getEReferences().stream()
                .filter(owner::eIsSet)
                .map(feature -> feature.getName() + " = " + value((Quantity) owner.eGet(feature)))
                .toList();
    }

    /** Empty for null. */
    public static String value(Quantity quantity) {
        if (quantity instanceof ParameterReference reference) {
            return name(reference.getParameter());
        }
        if (Formulas.isFormula(quantity)) {
            return Formulas.text(quantity, Phrases::value);
        }
        return quantity instanceof Literal literal ? number(literal.getValue()) : "";
    }

    /** Empty for null. */
    public static String number(BigDecimal number) {
        if (number == null) {
            return "";
        }
        int exponent = number.precision() - number.scale() - 1;
        return exponent < -4 && number.signum() != 0
                ? number.scaleByPowerOfTen(-exponent) + "e" + exponent
                : number.toString().replace('E', 'e');
    }

    public static String name(NamedElement element) {
        return name(element == null ? null : element.getName());
    }

    /** The word and the text, or nothing if the text is empty. */
    public static String after(String word, String text) {
        return text.isEmpty() ? "" : word + " " + text;
    }

    private static String name(String name) {
        return name == null ? "?" : MssText.quote(name);
    }

    private static String law(Behaviour behaviour) {
        if (!(behaviour instanceof Law law)) {
            return "";
        }
        return join(
                keyword(law) + "(" + String.join(", ", arguments(law)) + ")",
                after("level", number(law.getLevel())),
                after("dormancy", value(law.getDormancy())));
    }

    private static String expression(Expression expression) {
        if (expression instanceof Network network) {
            return "network(" + name(network.getSource()) + ", " + name(network.getSink()) + ") "
                    + braced(network.getLinks().stream()
                            .map(link -> of(link) + " by " + expression(link.getCapacity())));
        }
        if (expression instanceof Operation operation) {
            EStructuralFeature k = operation.eClass().getEStructuralFeature("k");
            return keyword(operation) + "(" + (k == null ? "" : operation.eGet(k) + " of ")
                    + list(operation.getInputs(), Phrases::expression) + ")"
                    + (operation instanceof Table table
                            ? " " + braced(table.getRows().stream().map(Phrases::of))
                            : "");
        }
        return name(Outline.partOf(expression));
    }

    private static String members(List<Member> members) {
        return list(members, member -> join(name(member.getPart()), after("at", of(member))));
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private static String braced(Stream<String> statements) {
        return statements.collect(Collectors.joining("  ", "{ ", " }"));
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", "));
    }

    private static String join(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }
}
