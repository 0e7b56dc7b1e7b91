package org.cofault.dsl.syntax;

import org.antlr.runtime.BitSet;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.cofault.dsl.parser.antlr.MssParser;
import org.cofault.dsl.parser.antlr.internal.InternalMssParser;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.MssPackage.Literals;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** A parser that gives up with a syntax error, well past the limit of nesting but before the stack overflows. */
public class BoundedParser extends MssParser {
    /** A level of an expression takes at most three rules, and a bracket in a formula seven. */
    private static final int MOST_OPEN_RULES = (3 + 7) * Limits.NESTING + 40;

    @Override
    protected TokenSource createLexer(CharStream text) {
        return new OperandLexer(text);
    }

    @Override
    protected InternalMssParser createParser(XtextTokenStream stream) {
        return new InternalMssParser(stream, getGrammarAccess()) {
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
                boolean tooLong = leftDepth(first) > 2 * Limits.NESTING;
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
        };
    }

    /** Xtext wraps a lack of memory, which callers would then take for a fault in Cofault. */
    @Override
    protected IParseResult doParse(String rule, CharStream text, NodeModelBuilder nodes, int lookAhead) {
        try {
            return super.doParse(rule, text, nodes, lookAhead);
        } catch (ParseException fault) {
            for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
                if (cause instanceof OutOfMemoryError exhausted) {
                    throw exhausted;
                }
            }
            throw fault;
        }
    }

    /** Parsing a part alone would hide how deep it lies. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    private static int leftDepth(EObject formula) {
        int depth = 0;
        for (EObject left = formula;
                left instanceof Calculation outer && !outer.getOperands().isEmpty();
                left = outer.getOperands().get(0)) {
            depth++;
        }
        return depth;
    }
}
