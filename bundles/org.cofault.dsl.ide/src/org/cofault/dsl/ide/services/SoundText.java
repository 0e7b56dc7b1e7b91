package org.cofault.dsl.ide.services;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofault.dsl.syntax.SyntaxChecker;
import org.cofault.dsl.syntax.SyntaxFault;

/**
 * The parser often gives up at the first fault. With the faulty declarations blanked, it reads all the others. All that
 * stays keeps its offset.
 */
final class SoundText {
    private static final String HEADING = "system s";
    private static final Pattern WORD = Pattern.compile("`[^`\\r\\n]*`|[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern IMPORT =
            Pattern.compile("(?i)\\bimport\\b|(?<!profile\\(\")\\b[^\\s\"]*\\.(mss|csv)\\b");

    /** A name after one of these is used there, not declared. */
    private static final String BEFORE_USE = "(,=[+-*/^.:";

    private final String text;
    private final char[] mended;
    private final Set<String> lost = new HashSet<>();
    private boolean lostImport;

    SoundText(String text, List<Token> tokens, List<Section> sections, List<SyntaxFault> faults) {
        this.text = text;
        mended = (text + "  ").toCharArray();
        TreeSet<Integer> places =
                faults.stream().map(SyntaxFault::offset).collect(Collectors.toCollection(TreeSet::new));
        boolean faulty = false;
        for (Section section : sections) {
            Integer fault = places.ceiling(section.offset());
            boolean holdsFault = fault != null && fault < section.region().end();
            // After a fault the checker goes on at the next line that starts a declaration, and it stops after many.
            boolean unchecked = fault == null && faults.size() > SyntaxChecker.MOST_FAULTS || faulty;
            boolean headless = section == sections.get(0) && !section.isHeading();
            faulty = headless
                    || (holdsFault || unchecked)
                            && !isWhole(section, section.region().end());
            if (faulty) {
                blank(section, holdsFault ? fault : section.offset());
            }
        }
        tokens.stream()
                .filter(token -> token.text().startsWith("/*") && !token.text().endsWith("*/"))
                .forEach(endless -> erase(endless.offset(), text.length(), true));
        sections.stream()
                .filter(section -> section.keyword().equals("subsystem"))
                .forEach(this::close);
        if (!sections.isEmpty()) {
            head(sections.get(0));
        }
    }

    String text() {
        return new String(mended);
    }

    /** Whether the text that was blanked may have been meant to declare or import the name. */
    boolean mayHaveLost(String name) {
        return lostImport || lost.contains(name);
    }

    private boolean isWhole(Section section, int end) {
        String words = text.substring(section.offset(), end);
        return switch (section.keyword()) {
            case "system", "library" -> Language.isWellFormed(words);
            case "subsystem" -> Language.isWellFormed(HEADING + " " + words + (words.endsWith("}") ? "" : " }"));
            case "}" -> words.equals("}");
            default -> Language.isWellFormed(HEADING + " " + words);
        };
    }

    /** The frame of the file and of each subsystem stays, and so does a declaration that ends above the fault. */
    private void blank(Section section, int fault) {

        int end = section.region().end();
        boolean opens = section.keyword().equals("subsystem");
        List<Token> words = section.words();
        for (int i = words.size() - 1; i > 0 && !opens && fault > section.offset(); i--) {
            int last = words.get(i - 1).end();
            if (words.get(i).offset() == fault
                    && Section.spansLines(text, Region.between(last, fault))
                    && isWhole(section, last)) {
                erase(fault, end, false);
                return;
            }
        }
        words.stream()
                .skip(1)
                .filter(Token::isWord)
                .findFirst()
                .ifPresent(name -> lost.add(Language.unquote(name.text())));
        Optional<Token> kept = section.keyword().equals("}")
                ? Optional.of(words.get(0))
                : section.nameWord()
                        .filter(name ->
                                (opens || section.isHeading()) && Language.isWellFormed("system " + name.text()));
        int start = kept.map(Token::end).orElse(section.offset());
        erase(start, opens && kept.isEmpty() ? section.extent().end() : end, opens);
        if (opens && kept.isPresent()) {
            mended[start] = '{';
        }
    }

    /** In the heading of a subsystem, also a misspelt one, any name may be that of an argument. */
    private void erase(int start, int end, boolean allMayDeclare) {
        String erased = text.substring(start, end);
        boolean all = allMayDeclare || erased.contains("{");
        for (MatchResult word : WORD.matcher(erased).results().toList()) {
            int before = word.start() - 1;
            while (before >= 0 && (erased.charAt(before) == ' ' || erased.charAt(before) == '\t')) {
                before--;
            }
            if (all || before < 0 || BEFORE_USE.indexOf(erased.charAt(before)) < 0) {
                lost.add(Language.unquote(word.group()));
            }
        }
        lostImport |= IMPORT.matcher(erased).find();
        Arrays.fill(mended, start, end, ' ');
    }

    private void close(Section subsystem) {
        List<Section> body = subsystem.body();
        int end = subsystem.extent().end();
        boolean closed = !body.isEmpty() && body.get(body.size() - 1).keyword().equals("}");
        if (!closed && mended[subsystem.offset()] != ' ') {
            mended[mended[end] == '{' ? end + 1 : end] = '}';
        }
    }

    /** Writes a heading where the file's own was lost, if there is room. */
    private void head(Section first) {
        boolean hasOwn = first.isHeading() && mended[first.offset()] != ' ';
        if (!hasOwn
                && mended.length > first.offset() + HEADING.length()
                && new String(mended, first.offset(), HEADING.length() + 1).isBlank()) {
            HEADING.getChars(0, HEADING.length(), mended, first.offset());
        }
    }
}
