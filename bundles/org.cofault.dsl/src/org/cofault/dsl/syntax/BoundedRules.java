package org.cofault.dsl.syntax;

import org.antlr.runtime.BitSet;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.cofault.dsl.parser.antlr.internal.InternalMssParser;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.MssPackage.Literals;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.ICompositeNode;

/** The generated rules, which fail well past the limit of nesting but before the stack overflows. */
class BoundedRules extends InternalMssParser {
    /** A level of an expression takes at most three rules, and a bracket in a formula seven. */
    private static final int MOST_OPEN_RULES = (3 + 7) * Limits.NESTING + 40;

    BoundedRules(TokenStream tokens, MssGrammarAccess grammar) {
        super(tokens, grammar);
    }

    @Override
    protected void pushFollow(BitSet follow) {
        while (state._fsp > MOST_OPEN_RULES && input.LA(1) != Token.EOF) {
            input.consume();
        }
        super.pushFollow(follow);
    }

    /** A row of operations is read in a loop, but makes a tree as deep as the row is long. */
    @Override
    protected EObject forceCreateModelElementAndAdd(Action action, EObject first) {
        boolean tooLong = isTooLong(first);
        while (tooLong && input.LA(1) != Token.EOF) {
            input.consume();
        }
        return super.forceCreateModelElementAndAdd(action, first);
    }

    /** Recovery from a faulty law can go on to its level, which needs some law to belong to. */
    @Override
    protected EObject createModelElement(EClassifier type, ICompositeNode node) {
        return super.createModelElement(type == Literals.LAW ? Literals.FIXED_LAW : type, node);
    }

    static boolean isTooLong(EObject formula) {
        int depth = 0;
        for (EObject left = formula;
                left instanceof Calculation outer && !outer.getOperands().isEmpty();
                left = outer.getOperands().get(0)) {
            depth++;
        }
        return depth > 2 * Limits.NESTING;
    }
}
