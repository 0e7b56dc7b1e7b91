package org.cofault.dsl.ide.services;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.dsl.syntax.Continuations;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.query.OperationKind;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;

/** Asks the grammar what may come next. It shows it one declaration only, so faults elsewhere do not matter. */
record Completions(Path file, String text, List<Token> tokens, Names names) {
    List<Completion> at(int offset) {
        Token current = tokens.stream()
                .filter(token -> token.offset() < offset && offset <= token.end())
                .findFirst()
                .orElse(null);
        if (current != null && current.kind() == Token.Kind.STRING) {
            return inString(current, offset);
        }
        if (current != null && isProse(current, offset) || followsLineComment(offset)) {
            return List.of();
        }
        boolean inWord =
                current != null && current.kind() != Token.Kind.PUNCTUATION && current.kind() != Token.Kind.COMMENT;
        int start = startOfMeasure(inWord ? current.offset() : offset);
        // Half of a quoted name would be left behind as a syntax error.
        boolean quoted =
                inWord && current.kind() == Token.Kind.NAME && current.text().startsWith("`");
        Region replaced = Region.between(start, quoted ? current.end() : offset);
        String prefix = text.substring(start, offset).replace("`", "");
        Optional<Section> section = names.sectionBefore(start - 1);
        List<Token> before = wordsBefore(start);
        String context = readable(section, before);
        Continuations next = Language.after(context);
        Set<Completion> found = new LinkedHashSet<>();
        String equalsSign = text.substring(replaced.end()).stripLeading().startsWith("=") ? "" : " = ";
        for (EReference reference : next.references()) {
            found.addAll(named(
                    new Candidates(names, section.orElseThrow(), before).of(reference),
                    prefix,
                    replaced,
                    reference == MssPackage.Literals.ARGUMENT__FORMAL ? equalsSign : ""));
        }
        for (EAttribute attribute : section.isPresent() ? next.attributes() : List.<EAttribute>of()) {
            found.addAll(named(
                    new Candidates(names, section.get(), before).of(attribute),
                    prefix,
                    replaced,
                    attribute == MssPackage.Literals.DEVIATE_ARGUMENT__NAME ? equalsSign : ""));
        }
        if (takesUnit(context, before, start)) {
            found.addAll(named(Candidates.units(), prefix, replaced, ""));
        }
        if (!inWord && awaitsPath(context)) {
            found.addAll(files(ImportChoices.of(file, ""), "", replaced));
        }
        for (String keyword : text.startsWith("`", start) ? List.<String>of() : next.keywords()) {
            if (Character.isLetter(keyword.charAt(0)) && matches(keyword, prefix)) {
                found.add(new Completion(Completion.Kind.KEYWORD, keyword, "keyword", replaced, keyword, List.of()));
                found.addAll(Templates.startingWith(keyword, context.endsWith("~"), replaced, Fixes.lineEnd(text)));
            }
        }
        return found.stream().sorted(Comparator.comparing(Completion::kind)).toList();
    }

    private List<Token> wordsBefore(int offset) {
        return names.sectionBefore(offset - 1).stream()
                .flatMap(own -> own.words().stream())
                .filter(word -> word.offset() < offset)
                .toList();
    }

    /** The hyphens of a measure are part of the word that is being typed. Elsewhere they are minus signs. */
    private int startOfMeasure(int word) {
        List<Token> before = wordsBefore(word);
        int start = word;
        int count = before.size();
        while (count > 1
                && before.get(count - 1).is("-")
                && before.get(count - 1).end() == start
                && before.get(count - 2).end() == start - 1) {
            count -= 2;
            start = before.get(count).offset();
        }
        return start < word
                        && Language.after(context(names.sectionBefore(start - 1), before.subList(0, count)))
                                .attributes()
                                .contains(MssPackage.Literals.CRITERION__QUANTITY)
                ? start
                : word;
    }

    private static boolean awaitsPath(String context) {
        return context.endsWith(" import")
                && Language.after(context + " \"\"").keywords().contains("import");
    }

    private static List<Completion> named(Map<String, String> details, String prefix, Region replaced, String suffix) {
        return details.entrySet().stream()
                .filter(name -> matches(name.getKey(), prefix))
                .map(name -> new Completion(
                        Completion.Kind.NAME,
                        name.getKey(),
                        name.getValue(),
                        replaced,
                        (name.getValue().equals(Candidates.MEASURE) ? name.getKey() : Language.quote(name.getKey()))
                                + suffix,
                        List.of()))
                .toList();
    }

    /** A number is read as part of a formula only once its unit follows. */
    private boolean takesUnit(String context, List<Token> before, int start) {
        Token last = before.isEmpty() ? null : before.get(before.size() - 1);
        return last != null
                && last.kind() == Token.Kind.NUMBER
                && !Section.spansLines(text, Region.between(last.end(), start))
                && !Language.after(context + " h").keywords().isEmpty();
    }

    private List<Completion> inString(Token string, int offset) {
        boolean closed = string.length() > 1 && string.text().endsWith("\"");
        boolean isPath = names.sectionBefore(string.offset())
                .filter(section ->
                        section.keyword().equals("import") && section.words().indexOf(string) == 1)
                .isPresent();
        boolean isProfile = names.sectionBefore(string.offset()).stream()
                .map(Section::words)
                .anyMatch(words -> {
                    int at = words.indexOf(string);
                    return at > 2
                            && words.get(at - 1).is("(")
                            && words.get(at - 2).is("profile");
                });
        if (!isPath && !isProfile || closed && offset == string.end()) {
            return List.of();
        }
        String typed = text.substring(string.offset() + 1, offset);
        return files(
                isPath ? ImportChoices.of(file, typed) : ImportChoices.ofProfile(file, typed),
                typed,
                Region.between(string.offset(), closed ? string.end() : offset));
    }

    private static List<Completion> files(Map<String, String> choices, String typed, Region replaced) {
        return choices.entrySet().stream()
                .filter(path -> matches(path.getKey(), typed))
                .map(path -> new Completion(
                        Completion.Kind.FILE,
                        path.getKey(),
                        path.getValue(),
                        replaced,
                        Language.quoteString(path.getKey()),
                        List.of()))
                .toList();
    }

    private static boolean isProse(Token token, int offset) {
        boolean closed = offset == token.end()
                && token.text().startsWith("/*")
                && token.text().endsWith("*/");
        return token.kind() == Token.Kind.COMMENT && !closed || token.kind() == Token.Kind.NUMBER;
    }

    /** A comment's token lacks the spaces at its end. */
    private boolean followsLineComment(int offset) {
        return tokens.stream()
                .takeWhile(token -> token.end() <= offset)
                .reduce((earlier, later) -> later)
                .filter(last ->
                        last.text().startsWith("//") && !Section.spansLines(text, Region.between(last.end(), offset)))
                .isPresent();
    }

    /** After a fault earlier in the declaration, the input at the caret is shown as that of a sound one. */
    private static String readable(Optional<Section> section, List<Token> words) {
        String whole = context(section, words);
        if (section.isEmpty() || !Language.after(whole).equals(new Continuations(List.of(), List.of(), List.of()))) {
            return whole;
        }
        int input = -1;
        int depth = 0;
        for (int i = words.size() - 1; i > 0; i--) {
            depth += words.get(i).nesting();
            if (input < 0 && (depth > 0 || depth == 0 && words.get(i).is(","))) {
                input = i + 1;
            }
            if (depth > 0) {
                String head = words.get(i - 1).text();
                boolean lists = words.get(i).is("(")
                        && (Arrays.stream(OperationKind.values())
                                        .anyMatch(kind -> kind.keyword().equals(head))
                                || Set.of("block", "gate")
                                                .contains(section.get().keyword())
                                        && words.stream().noneMatch(word -> word.is(":")));
                return lists ? "system s block b = series( " + joined(words.subList(input, words.size())) : whole;
            }
        }
        return whole;
    }

    private static String joined(List<Token> words) {
        return words.stream().map(Token::text).collect(Collectors.joining(" "));
    }

    /** The shortest model that puts the words in their place. */
    private static String context(Optional<Section> section, List<Token> words) {
        String start = section.filter(own -> !own.isHeading())
                .map(own -> own.owner().isPresent() ? "system s subsystem s { " : "system s ")
                .orElse("");
        return start + joined(words);
    }

    private static boolean matches(String candidate, String prefix) {
        return candidate.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
