package org.cofault.ui.editor.internal.text;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** Marks comments, strings and quoted names, so that a keystroke recolours only what it changes. */
final class Partitions {
    static final String ID = "org.cofault.ui.editor.partitions";
    static final String COMMENT = "comment";
    static final String BLOCK_COMMENT = "blockComment";
    static final String STRING = "string";
    static final String QUOTED_NAME = "quotedName";

    private Partitions() {}

    static void install(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned && partitioned.getDocumentPartitioner(ID) == null) {
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new EndOfLineRule("//", new Token(COMMENT)),
                new MultiLineRule("/*", "*/", new Token(BLOCK_COMMENT), (char) 0, true),
                new SingleLineRule("\"", "\"", new Token(STRING), '\\', true),
                new SingleLineRule("`", "`", new Token(QUOTED_NAME), '\\', true)
            });
            FastPartitioner partitioner =
                    new FastPartitioner(scanner, new String[] {COMMENT, BLOCK_COMMENT, STRING, QUOTED_NAME});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(ID, partitioner);
        }
    }
}
