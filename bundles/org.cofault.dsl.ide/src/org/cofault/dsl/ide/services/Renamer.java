package org.cofault.dsl.ide.services;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.validation.Wording;

/** Renames in all files that see a declaration, and only where every name keeps its meaning. */
record Renamer(ModelText text) {
    Renaming rename(int offset, String typed) {
        Names.Mention mention = text.names().at(offset).orElse(null);
        if (mention == null) {
            return Renaming.refused("Put the caret on the name of a declaration or a state.");
        }
        String name = typed.startsWith("`") ? Language.unquote(typed) : typed.strip();
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            return Renaming.refused("A name cannot be blank or hold line breaks, tabs or other control characters.");
        }
        Optional<String> obstacle = obstacle(mention);
        if (obstacle.isPresent() || name.equals(mention.name())) {
            return new Renaming(List.of(), List.of(), obstacle);
        }
        Symbol symbol = mention.symbol();
        List<ModelText> texts = Users.of(symbol, text);
        List<Renaming.FileEdits> changes =
                texts.stream().map(user -> edits(user, symbol, name)).toList();
        return texts.stream()
                .flatMap(user -> conflict(user, symbol, name).stream())
                .findFirst()
                .or(() -> harm(texts, changes, symbol, name))
                .map(Renaming::refused)
                .orElseGet(() -> new Renaming(
                        changes.get(0).edits(),
                        changes.stream()
                                .skip(1)
                                .filter(change -> !change.edits().isEmpty())
                                .toList(),
                        Optional.empty()));
    }

    /** Why no new name would do. */
    Optional<String> obstacle(Names.Mention mention) {
        String quoted = "'" + mention.name() + "'";
        if (text.hasSyntaxErrors()) {
            return Optional.of("Mend the syntax errors first, or some uses of the name could be missed.");
        }
        if (text.names().declaration(mention).isPresent()) {
            return Optional.empty();
        }
        if (mention.element() == null) {
            return Optional.of(quoted + " is not declared.");
        }
        Optional<Path> file =
                text.names().libraries().declaration(mention.element()).map(place -> Path.of(place.file()));
        return file.isEmpty()
                ? Optional.of(quoted + " is built in, so it keeps its name.")
                : file.filter(list -> !Users.isModel(list))
                        .map(list -> quoted + " comes from the list " + list.getFileName() + ". Change it there.");
    }

    private static Renaming.FileEdits edits(ModelText user, Symbol symbol, String name) {
        String written = Language.quote(name);
        return new Renaming.FileEdits(
                user.fileName(),
                user.text(),
                user.names().mentionsOf(symbol).stream()
                        .map(mention -> Fixes.replaceWord(user.text(), mention.region(), written))
                        .toList());
    }

    private Optional<String> conflict(ModelText user, Symbol symbol, String name) {
        if (user.hasSyntaxErrors()) {
            return Optional.of(
                    "Mend the syntax errors" + in(user) + " first, or some uses of the name could be missed.");
        }
        List<Names.Mention> rivals = user.names().mentionsOf(symbol.after(symbol, name));
        Optional<NamedElement> rival = rivals.stream()
                .map(Names.Mention::element)
                .filter(Objects::nonNull)
                .findFirst();
        if (rival.isPresent()) {
            return Optional.of(
                    "The name '" + name + "' is taken by another declaration (" + Wording.kind(rival.get()) + ").");
        }
        if (!rivals.isEmpty()) {
            return Optional.of(
                    "'" + name + "' is already used" + in(user) + ", though not declared. Mend that use first.");
        }
        return user.names().mentionsOf(symbol).stream()
                                .filter(Names.Mention::declares)
                                .count()
                        > 1
                ? Optional.of(
                        "'" + symbol.name() + "' is declared twice, so its uses are ambiguous. Change one by hand.")
                : Optional.empty();
    }

    /** Reads the files as they would be. The new name may hide another, or clash with that of an event. */
    private Optional<String> harm(List<ModelText> texts, List<Renaming.FileEdits> changes, Symbol symbol, String name) {
        Map<Path, String> renamed = new HashMap<>();
        changes.forEach(
                change -> renamed.put(Surroundings.pathOf(change.file()), Edit.apply(change.text(), change.edits())));
        Surroundings then = text.surroundings().with(renamed);
        for (ModelText before : texts) {
            ModelText after =
                    new ModelText(before.fileName(), renamed.get(Surroundings.pathOf(before.fileName())), then);
            Set<String> old = before.problems().stream().map(TextProblem::code).collect(Collectors.toSet());
            Optional<String> fault = after.problems().stream()
                    .filter(problem -> problem.severity().blocks() && !old.contains(problem.code()))
                    .map(problem -> (before == text ? "" : "In " + shortName(before) + ": ") + problem.message())
                    .findFirst();
            if (fault.isPresent()) {
                return fault;
            }
            if (!before.names().mentions().stream()
                    .map(mention -> mention.symbol().after(symbol, name))
                    .toList()
                    .equals(after.names().mentions().stream()
                            .map(Names.Mention::symbol)
                            .toList())) {
                return Optional.of("'" + name + "' already means something else" + in(before)
                        + ", and one would hide the other. Choose another name.");
            }
        }
        return Optional.empty();
    }

    private String in(ModelText user) {
        return user == text ? "" : " in " + shortName(user);
    }

    private static Path shortName(ModelText user) {
        return Path.of(user.fileName()).getFileName();
    }
}
