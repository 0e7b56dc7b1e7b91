package org.cofault.design.shapes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Cause;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Testing;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Elements on one line, in the words of the language, to be shown and typed over. An unknown kind is a fault. */
public final class Phrases {
    private static final Map<EClass, String> KEYWORDS = Map.ofEntries(
            Map.entry(Literals.SYSTEM_MODEL, "system"),
            Map.entry(Literals.LIBRARY, "library"),
            Map.entry(Literals.IMPORT, "import"),
            Map.entry(Literals.PARAMETER, "parameter"),
            Map.entry(Literals.COMPONENT_TYPE, "type"),
            Map.entry(Literals.SUBSYSTEM, "subsystem"),
            Map.entry(Literals.FORMAL_PART, "part"),
            Map.entry(Literals.FORMAL_VALUE, "argument"),
            Map.entry(Literals.COMPONENT, "component"),
            Map.entry(Literals.STATE, "state"),
            Map.entry(Literals.ASSEMBLY, "block"),
            Map.entry(Literals.BLOCK, "block"),
            Map.entry(Literals.GATE, "gate"),
            Map.entry(Literals.CCF_GROUP, "ccf"),
            Map.entry(Literals.DEPENDENCY, "dependency"),
            Map.entry(Literals.CREW, "crew"),
            Map.entry(Literals.INITIATOR, "initiator"),
            Map.entry(Literals.EVENT_TREE, "tree"),
            Map.entry(Literals.DESIGN_CHOICE, "choice"),
            Map.entry(Literals.REQUIREMENT, "require"),
            Map.entry(Literals.ANALYSIS, "analysis"));

    private Phrases() {}

    /**
     * The element without the keyword that declares it. States, forks and the inside of a subsystem have diagrams of
     * their own.
     */
    public static String of(EObject element) {
        if (element instanceof NamedElement named) {
            String description = named.getDescription();
            return join(name(named) + range(named), description == null ? "" : quoted(description), definition(named));
        } else if (element instanceof Expression expression) {
            return expression(expression);
        } else if (element instanceof Route route) {
            return RoutePhrases.of(route);
        } else if (element instanceof Branch branch) {
            return RoutePhrases.head(branch);
        } else if (element instanceof Row row) {
            return row(row);
        } else if (element instanceof Analysis analysis) {
            return analysis(analysis);
        } else if (element instanceof Aim aim) {
            return ValuePhrases.quantity(aim);
        } else if (element instanceof Import imported) {
            return quoted(imported.getPath());
        } else if (element instanceof Link link) {
            return join(name(link.getFrom()), link.isTwoWay() ? "--" : "->", name(link.getTo()));
        } else if (element instanceof Transition transition) {
            return Amounts.of(transition.getRate());
        } else if (element instanceof Member member) {
            return Amounts.of(member.getChance());
        }
        throw unknown(element);
    }

    /** What follows the name, the range and the description. */
    public static String definition(NamedElement element) {
        if (element instanceof SystemModel || element instanceof FormalPart) {
            return "";
        } else if (element instanceof Component component) {
            return component.getType() == null ? law(component.getBehaviour()) : ": " + name(component.getType());
        } else if (element instanceof ComponentType type) {
            return law(type.getBehaviour());
        } else if (element instanceof Composite composite) {
            return "= " + expression(composite.getExpression());
        } else if (element instanceof Assembly assembly) {
            return ": " + name(assembly.getSubsystem()) + bracketed(arguments(assembly));
        } else if (element instanceof Subsystem subsystem) {
            return bracketed(
                    subsystem.getFormals().stream().map(Phrases::formal).toList());
        } else if (element instanceof Parameter parameter) {
            return ValuePhrases.value(parameter);
        } else if (element instanceof Requirement requirement) {
            return join(
                    ":",
                    ValuePhrases.quantity(requirement),
                    ValuePhrases.sign(requirement),
                    Amounts.of(requirement.getLimit()));
        } else if (element instanceof EventTree) {
            return element instanceof Initiator initiator ? after("rate", Amounts.of(initiator.getFrequency())) : "";
        } else if (element instanceof SequenceEnd end) {
            return RoutePhrases.outcome(end);
        } else if (element instanceof State state) {
            return join("level", level(state), chance(state), after("fails", victims(state)));
        } else if (element instanceof CcfGroup group) {
            return join("of", members(group.getMembers()), ":", cause(group.getCause()));
        } else if (element instanceof Dependency dependency) {
            return join(":", Mention.in(dependency).text(), "fails", members(dependency.getDependents()));
        } else if (element instanceof Crew crew) {
            return join("of", list(crew.getParts(), Phrases::expression), "size", size(crew));
        } else if (element instanceof Restriction restriction) {
            return ": " + list(restriction.getParts(), Phrases::expression);
        }
        throw unknown(element);
    }

    /** The word that starts an expression, a law or a declaration; empty for a mere name. */
    public static String keyword(EObject element) {
        if (element == null || element instanceof PartReference) {
            return "";
        } else if (element instanceof Expression expression) {
            return OperationKind.of(expression).keyword();
        } else if (element instanceof Law law) {
            return LawKind.of(law).keyword();
        } else if (element instanceof Restriction restriction) {
            return restriction.getKind().getLiteral();
        } else if (element instanceof Aim aim) {
            return aim.getKind().getLiteral();
        }
        return Optional.ofNullable(KEYWORDS.get(element.eClass())).orElseThrow(() -> unknown(element));
    }

    /** With its brackets; empty unless the element is an array. */
    public static String range(NamedElement element) {
        if (!(element instanceof Repeatable array) || array.getArray() == null) {
            return "";
        }
        ArrayRange range = array.getArray();
        String index = range.getIndex() == null ? "" : name(range.getIndex()) + " = ";
        return "[" + index + span(range.getFirst(), range.getLast()) + "]";
    }

    /** The bare name, and for an array its size. Its range shows unless it counts from 1. */
    public static String title(NamedElement element) {
        if (!(element instanceof Repeatable array) || array.getArray() == null) {
            return element.getName();
        }
        ArrayRange range = array.getArray();
        boolean fromOne =
                range.getLast() == null || Amounts.of(range.getFirst()).equals("1");
        String index = range.getIndex() == null ? "" : "[" + name(range.getIndex()) + "]";
        return element.getName() + (fromOne ? index : range(element)) + " × " + Amounts.size(range);
    }

    /** The k of an expression that counts its inputs; else empty. */
    public static String count(Expression expression) {
        if (expression instanceof Needs needs) {
            return Amounts.of(BigDecimal.valueOf(needs.getK()), needs.getKFormula());
        }
        return expression instanceof Vote vote ? Amounts.of(BigDecimal.valueOf(vote.getK()), vote.getKFormula()) : "";
    }

    public static String size(Crew crew) {
        return Amounts.of(BigDecimal.valueOf(crew.getSize()), crew.getSizeFormula());
    }

    public static String level(State state) {
        return Amounts.of(state.getLevel(), state.getLevelFormula());
    }

    /** Empty if the law gives none. */
    public static String level(Law law) {
        return Amounts.of(law.getLevel(), law.getLevelFormula());
    }

    public static String chance(State state) {
        return state.isInitial()
                ? "initial"
                : after("probability", state.isRest() ? "rest" : Amounts.of(state.getProbability()));
    }

    public static String victims(State state) {
        return list(Mention.victimsOf(state), Mention::text);
    }

    public static String cause(Cause cause) {
        if (cause instanceof Shock shock) {
            return "shock" + bracketed(arguments(shock, shock.eClass().getEReferences().stream()))
                    + (shock.isRecurring() ? " recurring" : "");
        } else if (cause instanceof Parametric model) {
            String factors = join(model.isCounts() ? "counts" : "", list(model.getFactors(), Amounts::of));
            return join(
                    model.getKind().getLiteral() + "(" + factors + ")",
                    model.getTesting() == Testing.UNSPECIFIED
                            ? ""
                            : model.getTesting().getLiteral(),
                    model.getSplit() == Split.AUTOMATIC
                            ? ""
                            : "split " + model.getSplit().getLiteral());
        } else if (cause == null) {
            return "";
        }
        throw unknown(cause);
    }

    /** Each like {@code rate = 0.1} or {@code mttr = 8 h}. */
    public static List<String> arguments(Law law) {
        return arguments(law, LawKind.of(law).arguments().stream().map(LawKind.Argument::feature));
    }

    public static List<String> arguments(Assembly assembly) {
        return assembly.getArguments().stream()
                .map(it -> name(it.getFormal()) + " = "
                        + (it.getPart() == null ? Amounts.of(it.getValue()) : expression(it.getPart())))
                .toList();
    }

    /** The number of a law or a shock with the word that it is given under. */
    public static String argument(Quantity quantity) {
        EStructuralFeature place = quantity.eContainingFeature();
        String mean = place == Literals.REPAIRABLE_LAW__REPAIR ? "mttr" : "mttf";
        return (quantity instanceof MeanTime ? mean : place.getName()) + " = " + Amounts.of(quantity);
    }

    public static String name(NamedElement element) {
        return name(element == null ? null : element.getName());
    }

    /** The word and the text, or nothing if the text is empty. */
    public static String after(String word, String text) {
        return text.isEmpty() ? "" : word + " " + text;
    }

    /** The words that are not empty, with spaces between them. */
    public static String join(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }

    static String span(Quantity first, Quantity last) {
        return join(Amounts.of(first), after("to", Amounts.of(last)));
    }

    static IllegalArgumentException unknown(EObject element) {
        return new IllegalArgumentException(
                "The diagrams have no words for a " + element.eClass().getName() + ".");
    }

    static String name(String name) {
        return name == null ? "?" : MssText.quote(name);
    }

    private static List<String> arguments(EObject owner, Stream<EReference> features) {
        return features.filter(owner::eIsSet)
                .map(feature -> argument((Quantity) owner.eGet(feature)))
                .toList();
    }

    private static String formal(NamedDeclaration formal) {
        return formal instanceof Parameter parameter
                ? join(name(formal), ValuePhrases.value(parameter))
                : "part " + name(formal);
    }

    private static String row(Row row) {
        String conditions = list(row.getConditions(), it -> {
            String level = Amounts.of(it.getLevel(), it.getLevelFormula());
            return level.isEmpty() ? "*" : level;
        });
        return join(
                conditions.isEmpty() ? "otherwise" : "when " + conditions + " then",
                list(
                        row.getOutcomes(),
                        it -> join(
                                Amounts.of(it.getLevel(), it.getLevelFormula()),
                                after("at", Amounts.of(it.getProbability())))));
    }

    private static String analysis(Analysis analysis) {
        String times = list(
                analysis.getTimes(),
                it -> join(
                        it.isLongRun() ? "inf" : Amounts.of(it.getStart(), it.getStartFormula()),
                        after("to", Amounts.of(it.getEnd(), it.getEndFormula())),
                        after("step", Amounts.of(it.getStep(), it.getStepFormula()))));
        String demands = Stream.of(
                        Stream.ofNullable(analysis.getDemandPart()).map(Phrases::expression),
                        analysis.getDemands().stream().map(Amounts::of),
                        analysis.getDemandsFormula().stream().map(Amounts::of))
                .flatMap(Function.identity())
                .collect(Collectors.joining(", "));
        return join(after("time", times), after("demand", demands));
    }

    private static String law(Behaviour behaviour) {
        if (behaviour instanceof Law law) {
            return join(
                    keyword(law) + "(" + String.join(", ", arguments(law)) + ")",
                    after("level", level(law)),
                    after("dormancy", Amounts.of(law.getDormancy())),
                    after("failstart", Amounts.of(law.getFailstart())));
        } else if (behaviour instanceof Profile profile) {
            String steps =
                    list(profile.getSteps(), it -> Amounts.of(it.getLevel()) + " for " + Amounts.of(it.getDuration()));
            return "profile(" + (profile.getPath() == null ? steps : quoted(profile.getPath())) + ")";
        } else if (behaviour == null || behaviour instanceof StateSpace) {
            return "";
        }
        throw unknown(behaviour);
    }

    private static String expression(Expression expression) {
        if (expression == null || expression instanceof PartReference) {
            return expression == null ? "?" : Mention.in(expression).text();
        }
        List<Expression> inputs = Systems.operands(expression);
        String all = list(inputs, Phrases::expression);
        return keyword(expression)
                + switch (OperationKind.of(expression)) {
                    case SERIES, PARALLEL, SUM, AND, OR, NOT, XOR, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                        "(" + all + ")";
                    case NEEDS, VOTE -> "(" + count(expression) + " of " + all + ")";
                    case SUPPORTED ->
                        "(" + expression(inputs.get(0)) + " by "
                                + list(inputs.subList(1, inputs.size()), Phrases::expression) + ")";
                    case TABLE ->
                        "(" + all + ") "
                                + braced(((Table) expression).getRows().stream().map(Phrases::row));
                    case NETWORK -> network((Network) expression);
                };
    }

    private static String network(Network network) {
        return "(" + name(network.getSource()) + ", " + name(network.getSink()) + ") "
                + braced(network.getLinks().stream().map(link -> of(link) + " by " + expression(link.getCapacity())));
    }

    private static String members(List<Member> members) {
        return list(members, member -> join(Mention.in(member).text(), after("at", of(member))));
    }

    public static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private static String bracketed(List<String> items) {
        return items.isEmpty() ? "" : "(" + String.join(", ", items) + ")";
    }

    private static String braced(Stream<String> statements) {
        return statements.collect(Collectors.joining("  ", "{ ", " }"));
    }

    static <T> String list(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", "));
    }
}
