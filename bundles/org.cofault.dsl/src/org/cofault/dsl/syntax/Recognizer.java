package org.cofault.dsl.syntax;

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
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;

/** Walks the grammar along a list of words, to learn how far they fit and what could have come next. */
final class Recognizer {
    static final String NAME = "a name";
    static final String NUMBER = "a number";
    static final String DECLARATION = "a declaration such as 'component' or 'block'";
    static final String EXPRESSION = "an operation such as 'series' or 'or'";

    private static final int NO_MATCH = -1;
    private static final Map<String, String> VALUES = Map.of("Name", NAME, "Decimal", NUMBER, "Count", NUMBER);
    private static final Map<String, Integer> TERMINALS = Map.of(
            "ID", InternalMssLexer.RULE_ID,
            "QUOTED_ID", InternalMssLexer.RULE_QUOTED_ID,
            "NUMBER", InternalMssLexer.RULE_NUMBER,
            "STRING", InternalMssLexer.RULE_STRING);

    private final MssGrammarAccess grammar;
    private final IValueConverterService converters;
    private final List<Word> words;
    private final Set<String> expected = new LinkedHashSet<>();
    private final Set<String> keywords = new LinkedHashSet<>();
    private int furthest;
    private int depth;
    private boolean inValue;
    private SyntaxFault fault;

    Recognizer(MssGrammarAccess grammar, IValueConverterService converters, List<Word> words) {
        this.grammar = grammar;
        this.converters = converters;
        this.words = words;
    }

    /** Whether the words from the start to the end fit: as a system if that is word 0, else as declarations. */
    boolean accepts(int start) {
        furthest = start;
        AbstractElement rest = start == 0
                ? grammar.getSystemModelRule().getAlternatives()
                : grammar.getSystemModelAccess().getDeclarationsAssignment_3();
        int end = match(rest, start);
        return fault == null && end != NO_MATCH && words.get(end).isEnd();
    }

    /** The position of the first word that does not fit. */
    int furthest() {
        return furthest;
    }

    /** What would have fitted there, with long lists of keywords summed up. */
    Set<String> expected() {
        return expected;
    }

    /** Every keyword that would have fitted there. */
    Set<String> keywords() {
        return keywords;
    }

    /** A word that fits the grammar but is a faulty value or lies too deep. */
    Optional<SyntaxFault> fault() {
        return Optional.ofNullable(fault);
    }

    private int match(AbstractElement element, int start) {
        int end = matchOnce(element, start);
        if (end == NO_MATCH) {
            return GrammarUtil.isOptionalCardinality(element) ? start : NO_MATCH;
        }
        while (GrammarUtil.isMultipleCardinality(element)) {
            int next = matchOnce(element, end);
            if (next <= end) {
                break;
            }
            end = next;
        }
        return end;
    }

    private int matchOnce(AbstractElement element, int start) {
        if (fault != null) {
            return NO_MATCH;
        } else if (element instanceof Keyword keyword) {
            return matchKeyword(keyword.getValue(), start);
        } else if (element instanceof RuleCall call) {
            return matchRule(call.getRule(), start);
        } else if (element instanceof Assignment assignment) {
            return match(assignment.getTerminal(), start);
        } else if (element instanceof CrossReference reference) {
            return match(reference.getTerminal(), start);
        } else if (element instanceof EnumLiteralDeclaration literal) {
            return match(literal.getLiteral(), start);
        } else if (element instanceof Alternatives alternatives) {
            int end = NO_MATCH;
            for (int i = 0; end == NO_MATCH && i < alternatives.getElements().size(); i++) {
                end = match(alternatives.getElements().get(i), start);
            }
            return end;
        } else if (element instanceof Group group) {
            int end = start;
            for (int i = 0; end != NO_MATCH && i < group.getElements().size(); i++) {
                end = match(group.getElements().get(i), end);
            }
            return end;
        }
        return start;
    }

    private int matchKeyword(String keyword, int start) {
        if (words.get(start).is(keyword)) {
            return start + 1;
        }
        if (expect(start, "'" + keyword + "'")) {
            keywords.add(keyword);
        }
        return NO_MATCH;
    }

    private int matchRule(AbstractRule rule, int start) {
        if (rule instanceof TerminalRule) {
            boolean fits = words.get(start).type() == TERMINALS.get(rule.getName());
            return fits ? checkValue(rule, start) : NO_MATCH;
        }
        if (VALUES.containsKey(rule.getName())) {
            inValue = true;
            int end = match(rule.getAlternatives(), start);
            inValue = false;
            if (end == NO_MATCH) {
                expect(start, VALUES.get(rule.getName()));
                return NO_MATCH;
            }
            return checkValue(rule, start);
        }
        if (rule == grammar.getExpressionRule()) {
            return matchExpression(start);
        }
        return rule == grammar.getDeclarationRule()
                ? matchSummarised(rule, start, DECLARATION)
                : match(rule.getAlternatives(), start);
    }

    private int matchExpression(int start) {
        if (depth > Limits.NESTING) {
            Word bracket = words.get(start - 1);
            furthest = start;
            fault = new SyntaxFault(Severity.LIMIT, Codes.NESTING_TOO_DEEP, Limits.TOO_DEEP, bracket.offset(), 1);
            return NO_MATCH;
        }
        depth++;
        int end = matchSummarised(grammar.getExpressionRule(), start, EXPRESSION);
        depth--;
        return end;
    }

    private int matchSummarised(AbstractRule rule, int start, String summary) {
        Set<String> before = furthest == start ? Set.copyOf(expected) : Set.of();
        int end = match(rule.getAlternatives(), start);
        if (end == NO_MATCH && furthest == start) {
            expected.removeIf(choice -> choice.startsWith("'") && !before.contains(choice));
            expected.add(summary);
        }
        return end;
    }

    private int checkValue(AbstractRule rule, int position) {
        Word word = words.get(position);
        try {
            if (!inValue) {
                converters.toValue(word.text(), rule.getName(), null);
            }
            return position + 1;
        } catch (ValueConverterException e) {
            furthest = position;
            fault = new SyntaxFault(word.isNumber() ? Codes.INVALID_NUMBER : Codes.SYNTAX, e.getMessage(), word);
            return NO_MATCH;
        }
    }

    private boolean expect(int position, String choice) {
        if (inValue || fault != null || position < furthest) {
            return false;
        }
        if (position > furthest) {
            furthest = position;
            expected.clear();
            keywords.clear();
        }
        expected.add(choice);
        return true;
    }
}
