package org.cofault.dsl.ide.services;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.dsl.syntax.DecimalComma;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Spelling;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Quick fixes. Each label says what will be written, since only the user knows which is right. */
record Fixes(String text, Names names, SystemModel model) {
    private static final int MOST_CHOICES = 5;

    /** Their fixes take each declaration for one part, which an array, a subsystem or an import makes untrue. */
    private static final Set<String> REWRITES = Set.of(Codes.CAPPED_SERIES, Codes.REPEATED_INPUT, Codes.NO_CASCADE);

    /** The subject is the element at fault, or null if validation did not find the problem. */
    List<Fix> of(TextProblem problem, EObject subject) {
        if (Problems.namesFile(subject) || REWRITES.contains(problem.code()) && reuses()) {
            return List.of();
        }
        List<Fix> commas = DecimalComma.blamedBy(problem.arguments())
                .map(offset -> decimalComma(offset, problem))
                .orElse(List.of());
        if (!commas.isEmpty()) {
            return commas;
        }
        List<String> arguments = problem.arguments();
        Stream<Fix> fixes =
                switch (problem.code()) {
                    case Codes.UNKNOWN_NAME -> spelling(problem).stream();
                    case Codes.PROBABILITY_SUM, Codes.PROBABILITY_SCALED, Codes.IMPRECISE_PROBABILITY ->
                        subject instanceof Row row ? remainder(row) : rest(subject);
                    case Codes.TABLE_UNCOVERED -> Stream.ofNullable(subject).map(this::otherwise);
                    case Codes.NO_TOP -> top(subject instanceof Subsystem ? subject : model);
                    case Codes.CAPPED_SERIES -> new LevelFixes(text, model).cappedSeries(subject, arguments);
                    case Codes.NO_DEMAND -> new LevelFixes(text, model).noDemand(arguments);
                    case Codes.GATE_AS_BLOCK -> new OperationFixes(text, names).gateAsBlock(subject);
                    case Codes.REPEATED_INPUT -> new OperationFixes(text, names).repeatedInput(subject);
                    case Codes.LASTING_SHOCK, Codes.SINGLE_SHOCK ->
                        new CauseFixes(text, model)
                                .recurring(names.at(problem.offset())
                                        .map(Names.Mention::element)
                                        .orElse(null));
                    case Codes.DRAWN_ONCE -> drawnOnce(problem);
                    case Codes.SPLIT_RATE -> new CauseFixes(text, model).split(subject);
                    case Codes.NO_CASCADE -> new CauseFixes(text, model).noCascade(subject, arguments);
                    default -> Stream.empty();
                };
        return fixes.limit(MOST_CHOICES).toList();
    }

    private Stream<Fix> drawnOnce(TextProblem problem) {
        DrawFixes fixes = new DrawFixes(text, model);
        Optional<Fix> rewrite = names.at(problem.offset())
                .filter(mention -> !reuses())
                .map(Names.Mention::element)
                .flatMap(fixes::failstart);
        return Stream.concat(rewrite.stream(), Stream.of(fixes.longRun()));
    }

    private boolean reuses() {
        return model.getDeclarations().stream()
                .anyMatch(declaration -> declaration instanceof Import
                        || declaration instanceof Subsystem
                        || declaration instanceof Repeatable array && array.getArray() != null);
    }

    static String lineEnd(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** A name in backquotes may touch its neighbours, but a plain one would merge with them. */
    static Edit replaceWord(String text, Region word, String written) {
        boolean before = word.offset() > 0 && Character.isJavaIdentifierPart(text.charAt(word.offset() - 1));
        boolean after = word.end() < text.length() && Character.isJavaIdentifierPart(text.charAt(word.end()));
        return new Edit(word, (before ? " " : "") + written + (after ? " " : ""));
    }

    private Optional<Fix> spelling(TextProblem problem) {
        return names.at(problem.offset())
                .filter(mention -> mention.reference() != null)
                .flatMap(mention -> Spelling.nearest(mention.name(), spellings(mention))
                        .map(name -> fix(
                                "Change to '" + name + "'",
                                replaceWord(text, mention.region(), Language.quote(name)))));
    }

    private static List<String> spellings(Names.Mention mention) {
        return Language.INDEX.visible(mention.user(), mention.reference()).values().stream()
                .filter(other -> mention.reference().getEReferenceType().isInstance(other)
                        && other != Systems.enclosing(mention.user(), NamedDeclaration.class))
                .filter(other -> !(other instanceof Unit) || mention.name().length() > 2)
                .map(NamedElement::getName)
                .toList();
    }

    /** A stray comma can cause any of several problems, whose arguments then name it. */
    private List<Fix> decimalComma(int offset, TextProblem problem) {
        List<Token> words = names.sectionBefore(offset).map(Section::words).orElse(List.of());
        return IntStream.range(1, words.size() - 1)
                .boxed()
                .filter(i -> words.get(i).offset() == offset)
                .findFirst()
                .map(i -> readings(
                        words.get(i - 1).text(), words.get(i), words.get(i + 1).text(), problem))
                .orElse(List.of());
    }

    private static List<Fix> readings(String before, Token comma, String after, TextProblem problem) {
        List<Fix> fixes = new ArrayList<>();
        if (!before.contains(".") && !after.contains(".")) {
            fixes.add(fix("Write " + before + "." + after, new Edit(comma.region(), ".")));
        }
        if (before.matches("-?[1-9]\\d{0,2}") && after.matches("\\d{3}(\\.\\d+)?")) {
            fixes.add(fix("Write " + before + after, new Edit(comma.region(), "")));
        }
        if (!problem.severity().blocks()) {
            fixes.add(fix("Keep two numbers: " + before + ", " + after, new Edit(comma.region(), ", ")));
        }
        return fixes;
    }

    private Stream<Fix> rest(EObject owner) {
        List<State> states = owner.eContents().stream()
                .filter(StateSpace.class::isInstance)
                .flatMap(space -> ((StateSpace) space).getStates().stream())
                .filter(state -> state.getProbability() != null)
                .toList();
        List<Quantity> all = states.stream().map(State::getProbability).toList();
        return states.stream()
                .sorted(Comparator.comparing(State::getLevel, Comparator.nullsLast(Comparator.naturalOrder())))
                .flatMap(state -> left(all, state.getProbability())
                        .map(left -> fix(
                                "Let '" + state.getName() + "' take the rest (" + Systems.text(left) + ")",
                                replaceWord(text, region(state.getProbability()), "rest")))
                        .stream());
    }

    private Stream<Fix> remainder(Row row) {
        List<Quantity> all =
                row.getOutcomes().stream().map(Outcome::getProbability).toList();
        if (!all.stream().allMatch(Literal.class::isInstance)) {
            return Stream.empty();
        }
        return row.getOutcomes().stream()
                .filter(outcome -> outcome.getLevel() != null)
                .sorted(Comparator.comparing(Outcome::getLevel))
                .flatMap(outcome -> left(all, outcome.getProbability())
                        .map(Systems::text)
                        .map(left -> fix(
                                "Give level " + Systems.text(outcome.getLevel()) + " the probability " + left,
                                new Edit(region(outcome.getProbability()), left)))
                        .stream());
    }

    /** What the others leave for a number. A parameter is not offered for replacement. */
    private static Optional<BigDecimal> left(List<Quantity> all, Quantity taker) {
        if (!all.stream().allMatch(Fixes::isWrittenOut)) {
            return Optional.empty();
        }
        BigDecimal left = all.stream()
                .filter(other -> other != taker)
                .map(Systems::nominal)
                .reduce(BigDecimal.ONE, BigDecimal::subtract);
        return taker instanceof Literal && left.signum() >= 0 ? Optional.of(left) : Optional.empty();
    }

    private static boolean isWrittenOut(Quantity quantity) {
        return quantity instanceof Literal
                || quantity instanceof ParameterReference reference
                        && reference.getParameter().eClass() == MssPackage.Literals.PARAMETER
                        && reference.getParameter().getValue() != null;
    }

    private Fix otherwise(EObject table) {
        return fix("Add 'otherwise 0'", lastLine(text, table, "otherwise 0"));
    }

    /** Adds a statement before the closing brace of an element. */
    static Edit lastLine(String text, EObject braced, String statement) {
        int brace = region(braced).end() - 1;
        int lineStart = text.lastIndexOf('\n', brace) + 1;
        String indent = text.substring(lineStart, brace);
        return indent.isBlank()
                ? new Edit(lineStart, 0, indent + "  " + statement + lineEnd(text))
                : new Edit(brace, 0, (indent.endsWith(" ") ? "" : " ") + statement + " ");
    }

    /** The parts that no other takes as input, blocks and gates first. */
    private Stream<Fix> top(EObject scope) {
        List<Part> parts = scope.eContents().stream()
                .filter(Part.class::isInstance)
                .map(Part.class::cast)
                .toList();
        Set<EObject> used = new HashSet<>();
        parts.stream().filter(part -> !(part instanceof Component)).forEach(part -> part.eAllContents()
                .forEachRemaining(input -> used.addAll(input.eCrossReferences())));
        return parts.stream()
                .filter(part -> !used.contains(part) && part.getArray() == null && !(part instanceof FormalPart))
                .sorted(Comparator.comparing(Component.class::isInstance))
                .map(part -> {
                    String top = "top " + Language.quote(part.getName());
                    return fix(
                            "Make '" + part.getName() + "' the top",
                            scope == model ? append(text, top) : lastLine(text, scope, top));
                });
    }

    /** Adds a statement to the analysis block, and that block if there is none. */
    static Edit inAnalysis(String text, SystemModel model, String statement) {
        return Systems.declared(model, Analysis.class).stream()
                .findFirst()
                .map(analysis -> lastLine(text, analysis, statement))
                .orElseGet(() -> append(text, "analysis {\n  " + statement + "\n}"));
    }

    /** Adds a declaration at the end, after an empty line. */
    static Edit append(String text, String declaration) {
        String gap = text.endsWith("\n") ? "\n" : "\n\n";
        return new Edit(text.length(), 0, (gap + declaration + "\n").replace("\n", lineEnd(text)));
    }

    static String written(String text, EObject element) {
        Region region = region(element);
        return text.substring(region.offset(), region.end());
    }

    static Region region(EObject element) {
        return Region.of(NodeModelUtils.getNode(element));
    }

    static Fix fix(String label, Edit edit) {
        return new Fix(label, List.of(edit));
    }

    static Fix fix(String label, Stream<Edit> edits) {
        return new Fix(
                label, edits.sorted(Comparator.comparingInt(Edit::offset)).toList());
    }
}
