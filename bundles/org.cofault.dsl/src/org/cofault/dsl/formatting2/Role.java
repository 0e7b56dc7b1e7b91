package org.cofault.dsl.formatting2;

import java.util.Set;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;

/** What a word does in the grammar, where its spelling does not tell. */
enum Role {
    /** A keyword that is not used as a name, or a punctuation mark. */
    KEYWORD,
    /** The minus before a value. */
    SIGN,
    OPERATOR,
    /** The bracket that opens a part of a formula, and not a list. */
    GROUPING,
    /** The first word of a branch of a fork. */
    BRANCH,
    /** The colon after the condition of a branch. */
    BRANCH_COLON,
    /** The first word of a step on a path through an event tree. */
    ROUTE,
    OTHER;

    private static final Set<String> ROUTES = Set.of("Fork", "Given", "Chance", "Transfer", "SequenceEnd");

    static Role of(ISemanticRegion word) {
        if (word.getGrammarElement() instanceof Keyword keyword) {
            return of(keyword);
        }
        return switch (word.getGrammarElement() instanceof RuleCall call
                ? call.getRule().getName()
                : "") {
            case "Negation" -> SIGN;
            case "Addition", "Multiplication", "Exponentiation" -> OPERATOR;
            case "RestrictionKind", "AimKind" -> KEYWORD;
            case "StateKind", "LevelKind", "FromKind", "BelowKind", "CaseKind" -> BRANCH;
            default -> OTHER;
        };
    }

    private static Role of(Keyword keyword) {
        String rule = GrammarUtil.containingRule(keyword).getName();
        boolean first = keyword.eContainer() instanceof Group group
                && group.getElements().get(0) == keyword;
        if (first && rule.equals("Atom") && keyword.getValue().equals("(")) {
            return GROUPING;
        }
        if (first && ROUTES.contains(rule) && keyword.eContainer().eContainer() instanceof ParserRule) {
            return ROUTE;
        }
        return rule.equals("Branch") && keyword.getValue().equals(":") ? BRANCH_COLON : KEYWORD;
    }
}
