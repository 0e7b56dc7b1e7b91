package org.cofault.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.dsl.parser.antlr.internal.InternalMssLexer;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParameterReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;

/**
 * Walks the grammar along a list of words, to learn how far they fit and what could have come next. It keeps what is
 * left to match on the heap, so no text can overflow the stack.
 */
final class Recognizer {
    static final String NAME = "a name";
    static final String NUMBER = "a number";
    static final String DECLARATION = "a declaration such as 'component' or 'block'";
    static final String EXPRESSION = "an operation such as 'series' or 'or'";

    private static final String FORMULA_TOO_DEEP = "This formula has more than " + Limits.NESTING
            + " brackets or operations within each other. Declare parts of it as parameters.";

    private static final Map<String, String> SUMMARIES = Map.of(
            "Name",
            NAME,
            "Decimal",
            NUMBER,
            "Count",
            NUMBER,
            "Figure",
            NUMBER,
            "Formula",
            NUMBER,
            "Signed",
            NUMBER,
            "LocalDeclaration",
            DECLARATION,
            "Declaration",
            DECLARATION,
            "Expression",
            EXPRESSION);
    private static final Set<String> CONTINUATIONS =
            Set.of("Addition", "Multiplication", "Exponentiation", "UnitName", "Hyphenated");
    private static final Set<String> VALUE_RULES = Set.of("Name", "Decimal", "Count", "Figure", "STRING");
    private static final Map<String, Integer> TERMINALS = Map.of(
            "ID",
            InternalMssLexer.RULE_ID,
            "QUOTED_ID",
            InternalMssLexer.RULE_QUOTED_ID,
            "NUMBER",
            InternalMssLexer.RULE_NUMBER,
            "OPERAND",
            InternalMssLexer.RULE_OPERAND,
            "STRING",
            InternalMssLexer.RULE_STRING);

    /**
     * An element to match and all that follows it. Null stands for the end of the text.
     *
     * @param depth what lies around the element
     */
    private record Goal(AbstractElement element, boolean repeat, Depth depth, Goal next) {}

    private record Depth(int expressions, int formulas, int steps) {
        static final Depth NONE = new Depth(0, 0, 0);

        Depth inFormula() {
            return new Depth(expressions, formulas + 1, steps);
        }
    }

    /**
     * A keyword or terminal that may come next.
     *
     * @param rule the innermost rule with a summary or a value that starts with it, or null
     */
    private record Option(Goal goal, String rule) {}

    private final MssGrammarAccess grammar;
    private final IValueConverterService converters;
    private final List<Word> words;
    private final List<Option> options = new ArrayList<>();
    private final Set<EReference> references = new LinkedHashSet<>();
    private final Set<Assignment> assignments = new LinkedHashSet<>();
    private boolean mayEnd;
    private int position;
    private SyntaxFault fault;

    Recognizer(MssGrammarAccess grammar, IValueConverterService converters, List<Word> words) {
        this.grammar = grammar;
        this.converters = converters;
        this.words = words;
    }

    /** Whether the words from the start to the end fit: as a system if that is word 0, else as declarations. */
    boolean accepts(int start, boolean inSubsystem) {
        AbstractElement rest = start == 0
                ? grammar.getSystemModelRule().getAlternatives()
                : grammar.getSystemModelAccess().getDeclarationsAssignment_3();
        Goal goal = new Goal(rest, false, Depth.NONE, null);
        if (inSubsystem) {
            goal = new Goal(grammar.getSubsystemAccess().getRightCurlyBracketKeyword_6(), false, Depth.NONE, goal);
            goal = new Goal(grammar.getSubsystemAccess().getDeclarationsAssignment_5(), false, Depth.NONE, goal);
        }
        expand(goal, null);
        for (position = start; !words.get(position).isEnd(); position++) {
            Word word = words.get(position);
            List<Option> taken =
                    options.stream().filter(option -> fits(option, word)).toList();
            fault = taken.isEmpty() ? null : check(taken.get(0), word);
            if (taken.isEmpty() || fault != null) {
                return false;
            }
            options.clear();
            references.clear();
            assignments.clear();
            mayEnd = false;
            taken.forEach(option -> expand(option.goal.next, null));
        }
        return mayEnd;
    }

    /** The position of the first word that does not fit. */
    int furthest() {
        return position;
    }

    /** What would have fitted there, with long lists of keywords summed up. */
    Set<String> expected() {
        Set<String> expected = new LinkedHashSet<>();
        for (Option option : options) {
            // That a formula or a path could go on is true of nearly every place, and hardly ever the point.
            if (option.rule == null && isContinuation(option.goal.element)) {
                continue;
            }
            if (option.rule == null && option.goal.element instanceof Keyword keyword) {
                expected.add("'" + keyword.getValue() + "'");
            } else if (option.rule != null && SUMMARIES.containsKey(option.rule)) {
                expected.add(SUMMARIES.get(option.rule));
            } else if (GrammarUtil.containingRule(option.goal.element) == grammar.getImportRule()) {
                expected.add("a file name in double quotes");
            } else if (GrammarUtil.containingRule(option.goal.element) == grammar.getForkRule()) {
                expected.add("a question in double quotes");
            }
        }
        return expected;
    }

    /** Every keyword that would have fitted there, other than as a name. */
    List<String> keywords() {
        return options.stream()
                .filter(option -> option.goal.element instanceof Keyword && !"Name".equals(option.rule))
                .map(option -> ((Keyword) option.goal.element).getValue())
                .toList();
    }

    /** The references for which a name would have fitted there. */
    List<EReference> references() {
        return List.copyOf(references);
    }

    /** The attributes whose value could have started there. */
    List<EAttribute> attributes() {
        return assignments.stream()
                .map(assignment -> ((EClass)
                                GrammarUtil.containingRule(assignment).getType().getClassifier())
                        .getEStructuralFeature(assignment.getFeature()))
                .filter(EAttribute.class::isInstance)
                .map(EAttribute.class::cast)
                .toList();
    }

    /** Whether the word before was what a requirement or an aim is about. */
    boolean followsQuantity() {
        return options.stream()
                .anyMatch(option -> option.rule == null
                        && GrammarUtil.containingRule(option.goal.element) == grammar.getHyphenatedRule()
                        && option.goal.element instanceof Keyword keyword
                        && keyword.getValue().equals("-"));
    }

    /** Whether the word before was a value that a formula could have gone on from. */
    boolean followsValue() {
        return options.stream()
                .anyMatch(option -> GrammarUtil.containingRule(option.goal.element) == grammar.getAdditionRule());
    }

    /** A word that fits the grammar but is a faulty value or lies too deep. */
    Optional<SyntaxFault> fault() {
        return Optional.ofNullable(fault);
    }

    private static boolean isContinuation(AbstractElement element) {
        String rule = GrammarUtil.containingRule(element).getName();
        return CONTINUATIONS.contains(rule)
                || element instanceof Keyword keyword
                        && (keyword.getValue().equals(".")
                                || keyword.getValue().equals("[") && !rule.equals("Parameter"));
    }

    private void expand(Goal goal, String rule) {
        if (goal == null) {
            mayEnd = true;
            return;
        }
        AbstractElement element = goal.element;
        Goal after = GrammarUtil.isMultipleCardinality(element)
                ? new Goal(element, true, isRowOfOperations(element) ? goal.depth.inFormula() : goal.depth, goal.next)
                : goal.next;
        expandOnce(element, goal.depth, after, rule);
        if (goal.repeat || GrammarUtil.isOptionalCardinality(element)) {
            expand(goal.next, rule);
        }
    }

    private static boolean isRowOfOperations(AbstractElement repeated) {
        return repeated instanceof Group group && group.getElements().get(0) instanceof Action;
    }

    private void expandOnce(AbstractElement element, Depth depth, Goal after, String rule) {
        if (element instanceof CrossReference reference) {
            references.add(GrammarUtil.getReference(reference));
        }
        if (element instanceof Assignment assignment) {
            assignments.add(assignment);
        }
        if (element instanceof Keyword) {
            options.add(new Option(new Goal(element, false, depth, after), rule));
        } else if (element instanceof RuleCall call) {
            String name = call.getRule().getName();
            String inner = SUMMARIES.containsKey(name) || VALUE_RULES.contains(name) ? name : rule;
            if (call.getRule() instanceof TerminalRule) {
                options.add(new Option(new Goal(element, false, depth, after), inner));
            } else {
                Depth deeper = new Depth(
                        depth.expressions + (call.getRule() == grammar.getExpressionRule() ? 1 : 0),
                        depth.formulas + (call.getRule() == grammar.getSignedRule() ? 1 : 0),
                        depth.steps + (call.getRule() == grammar.getRouteRule() ? 1 : 0));
                expand(new Goal(call.getRule().getAlternatives(), false, deeper, after), inner);
            }
        } else if (element instanceof Alternatives alternatives) {
            // The first name of an argument is spelt like any other, and two readings would double at each name.
            alternatives.getElements().stream()
                    .filter(choice ->
                            !(choice instanceof Group group && group.getGuardCondition() instanceof ParameterReference))
                    .forEach(choice -> expand(new Goal(choice, false, depth, after), rule));
        } else {
            List<AbstractElement> parts = parts(element);
            Goal first = after;
            for (int i = parts.size() - 1; i >= 0; i--) {
                first = new Goal(parts.get(i), false, depth, first);
            }
            expand(first, rule);
        }
    }

    private static List<AbstractElement> parts(AbstractElement element) {
        if (element instanceof Assignment assignment) {
            return List.of(assignment.getTerminal());
        } else if (element instanceof CrossReference reference) {
            return List.of(reference.getTerminal());
        } else if (element instanceof EnumLiteralDeclaration literal) {
            return List.of(literal.getLiteral());
        }
        return element instanceof Group group ? group.getElements() : List.of();
    }

    private static boolean fits(Option option, Word word) {
        return option.goal.element instanceof RuleCall call
                ? word.type() == TERMINALS.get(call.getRule().getName())
                : word.is(((Keyword) option.goal.element).getValue());
    }

    private SyntaxFault check(Option option, Word word) {
        Depth depth = option.goal.depth;
        String excess = depth.formulas > Limits.NESTING + 1
                ? FORMULA_TOO_DEEP
                : "Expression".equals(option.rule) && depth.expressions > Limits.NESTING
                        ? Limits.TOO_DEEP
                        : depth.steps > Limits.STEPS ? Limits.TOO_MANY_STEPS : null;
        if (excess != null) {
            return new SyntaxFault(
                    Severity.LIMIT,
                    Codes.NESTING_TOO_DEEP,
                    excess,
                    word.offset(),
                    word.text().length());
        }
        try {
            if (option.rule != null && VALUE_RULES.contains(option.rule)) {
                converters.toValue(word.text(), option.rule, null);
            }
            return null;
        } catch (ValueConverterException e) {
            return new SyntaxFault(word.isNumber() ? Codes.INVALID_NUMBER : Codes.SYNTAX, e.getMessage(), word);
        }
    }
}
