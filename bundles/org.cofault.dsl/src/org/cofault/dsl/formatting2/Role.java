package org.cofault.dsl.formatting2;

import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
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
    OTHER;

    static Role of(ISemanticRegion word) {
        if (word.getGrammarElement() instanceof Keyword keyword) {
            boolean groups = keyword.getValue().equals("(")
                    && GrammarUtil.containingRule(keyword).getName().equals("Atom")
                    && keyword.eContainer() instanceof Group group
                    && group.getElements().get(0) == keyword;
            return groups ? GROUPING : KEYWORD;
        }
        return switch (word.getGrammarElement() instanceof RuleCall call
                ? call.getRule().getName()
                : "") {
            case "Negation" -> SIGN;
            case "Addition", "Multiplication", "Exponentiation" -> OPERATOR;
            case "RestrictionKind" -> KEYWORD;
            default -> OTHER;
        };
    }
}
