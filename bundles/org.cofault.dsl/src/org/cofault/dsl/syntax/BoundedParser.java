package org.cofault.dsl.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.cofault.dsl.parser.antlr.MssParser;
import org.cofault.dsl.parser.antlr.internal.InternalMssParser;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** A parser that gives up with a syntax error, well past the limit of nesting but before the stack overflows. */
public class BoundedParser extends MssParser {

    @Override
    protected TokenSource createLexer(CharStream text) {
        return new OperandLexer(text);
    }

    @Override
    protected InternalMssParser createParser(XtextTokenStream stream) {
        return new BoundedRules(stream, getGrammarAccess());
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
}
