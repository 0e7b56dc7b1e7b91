package org.cofault.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.model.io.Codes;
import org.eclipse.xtext.conversion.IValueConverterService;

/**
 * Explains a text that the parser has refused. The parser's own messages speak of its internals, and its recovery
 * either stops at the first fault or invents more; this finds at most one fault for each declaration.
 */
public class SyntaxChecker {
    /** Past this many, one more says that the rest of the text is not checked. */
    public static final int MOST_FAULTS = 100;

    @Inject
    private MssGrammarAccess grammar;

    @Inject
    private IValueConverterService converters;

    /** The faults, in the order of the text. */
    public List<SyntaxFault> check(String text) {
        List<Word> words = Word.split(text);
        if (words.size() == 1) {
            String message = "The file holds no model. A model starts with 'system' and a name.";
            return List.of(new SyntaxFault(Codes.EMPTY_FILE, message, words.get(0)));
        }
        List<SyntaxFault> faults = new ArrayList<>();
        int start = 0;
        while (!words.get(start).isEnd()) {
            Recognizer recognizer = new Recognizer(grammar, converters, words);
            if (recognizer.accepts(start, isInSubsystem(words, start))) {
                break;
            }
            if (faults.size() == MOST_FAULTS) {
                String message = "More syntax errors follow from here. Mend those above first.";
                faults.add(new SyntaxFault(Codes.SYNTAX, message, words.get(recognizer.furthest())));
                break;
            }
            faults.add(recognizer.fault().orElseGet(() -> new Mismatch(words, recognizer).explain()));
            start = nextDeclaration(words, Math.max(start + 1, recognizer.furthest()));
        }
        return faults;
    }

    private static int nextDeclaration(List<Word> words, int from) {
        int position = from;
        while (!words.get(position).isEnd() && !startsDeclaration(words, position)) {
            position++;
        }
        return position;
    }

    /** Tells a declaration from a keyword that was meant as a name. */
    static boolean startsDeclaration(List<Word> words, int position) {
        return words.get(position).firstOnLine()
                && DeclarationKeywords.starts(
                        distance -> position + distance < 0 || position + distance >= words.size()
                                ? ""
                                : words.get(position + distance).text(),
                        true);
    }

    /** A faulty declaration may have left a brace open, so they are counted anew in each. */
    private static boolean isInSubsystem(List<Word> words, int start) {
        boolean inside = false;
        int open = 0;
        for (int i = 0; i < start; i++) {
            Word word = words.get(i);
            if (startsDeclaration(words, i)) {
                inside = word.is("subsystem") || inside && !DeclarationKeywords.OF_FILE.contains(word.text());
                open = word.is("subsystem") ? -1 : 0;
            } else if (word.is("{")) {
                open++;
            } else if (word.is("}") && --open < 0) {
                inside = false;
            }
        }
        return inside && !DeclarationKeywords.OF_FILE.contains(words.get(start).text());
    }

    /** What may follow the start of a model. Nothing may if that start has a fault. */
    public Continuations after(String text) {
        List<Word> words = Word.split(text);
        Recognizer recognizer = new Recognizer(grammar, converters, words);
        recognizer.accepts(0, false);
        return words.get(recognizer.furthest()).isEnd()
                ? new Continuations(recognizer.keywords(), recognizer.references(), recognizer.attributes())
                : new Continuations(List.of(), List.of(), List.of());
    }
}
