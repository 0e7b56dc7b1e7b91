package org.cofault.dsl.ide.services;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.resource.Places;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;

/** The problems of a text, each with the stretch to mark. */
final class Problems {
    private static final Pattern WORD = Pattern.compile("`[^`\\r\\n]*`|[\\p{L}\\p{N}_.]+|\\S");

    private final String file;
    private final String text;
    private final LineIndex lines;
    private final Places places = new Places();
    private final Map<TextProblem, EObject> subjects = Collections.synchronizedMap(new HashMap<>());
    private final List<TextProblem> all;
    private final ModelDocument document;

    /** @param besideSyntax what is known to be wrong with a text that has syntax errors */
    Problems(String file, String text, MssResource resource, List<Finding> besideSyntax) {
        this.file = file;
        this.text = text;
        lines = new LineIndex(file, text);
        SystemModel model = resource.getErrors().isEmpty()
                ? (SystemModel) resource.getContents().get(0)
                : null;
        all = sorted(
                model == null
                        ? Stream.concat(
                                syntaxErrors(resource), besideSyntax.stream().map(this::place))
                        : Language.validate(model).stream().map(found -> place(TextFindings.seenFrom(model, found))));
        List<Problem> located = all.stream()
                .map(found -> new Problem(
                        found.severity(),
                        found.code(),
                        found.message(),
                        lines.locate(found.offset()),
                        found.arguments()))
                .toList();
        document = new ModelDocument(file, model, located, finding -> Optional.ofNullable(model)
                .flatMap(read -> ImportedFile.locate(read, finding))
                .orElseGet(() -> lines.locate(region(finding).offset())));
    }

    List<TextProblem> all() {
        return all;
    }

    ModelDocument document() {
        return document;
    }

    /** The element that validation found at fault, or null. */
    EObject subject(TextProblem problem) {
        return subjects.get(problem);
    }

    List<TextProblem> with(List<Problem> checked) {
        Set<Problem> known = new HashSet<>(document.problems());
        Lines starts = new Lines(text);
        Stream<TextProblem> added = checked.stream()
                .filter(problem -> !known.contains(problem))
                .map(problem -> atImport(problem)
                        .orElseGet(() -> atWord(
                                problem.severity(),
                                problem.code(),
                                problem.message(),
                                problem.arguments(),
                                starts.offset(
                                        problem.location().line() - 1,
                                        problem.location().column() - 1))));
        return sorted(Stream.concat(all.stream(), added));
    }

    private Optional<TextProblem> atImport(Problem problem) {
        return Optional.ofNullable(document.model())
                .flatMap(model ->
                        new Libraries(model).importOf(problem.location().file()))
                .map(imported -> place(new Finding(
                        problem.severity(),
                        problem.code(),
                        "In " + problem.location() + ": " + problem.message(),
                        imported)));
    }

    /** The files beside and below this one are named as an import names them. */
    private String withShortPaths(String message) {
        Path folder = Surroundings.pathOf(file).normalize().getParent();
        return folder == null || folder.getNameCount() == 0 ? message : message.replace(folder + File.separator, "");
    }

    private static List<TextProblem> sorted(Stream<TextProblem> problems) {
        return problems.sorted(Comparator.comparingInt(TextProblem::offset)).toList();
    }

    private Stream<TextProblem> syntaxErrors(MssResource resource) {
        if (resource.syntaxFaults().isEmpty()) {
            var error = resource.getErrors().get(0);
            int offset = new Lines(text).offset(error.getLine() - 1, error.getColumn() - 1);
            return Stream.of(
                    atWord(Severity.ERROR, Codes.SYNTAX, "The text cannot be read from here on.", List.of(), offset));
        }
        return resource.syntaxFaults().stream()
                .map(fault -> new TextProblem(
                        fault.severity(),
                        fault.code(),
                        fault.message(),
                        fault.offset(),
                        firstLine(new Region(fault.offset(), fault.length())),
                        fault.arguments()));
    }

    private TextProblem atWord(Severity severity, String code, String message, List<String> arguments, int offset) {
        Matcher word = WORD.matcher(text).region(offset, text.length());
        return new TextProblem(severity, code, message, offset, word.lookingAt() ? word.end() - offset : 0, arguments);
    }

    private TextProblem place(Finding finding) {
        Region region = region(finding);
        TextProblem problem = new TextProblem(
                finding.severity(),
                finding.code(),
                namesFile(finding.element()) ? withShortPaths(finding.message()) : finding.message(),
                region.offset(),
                firstLine(region),
                finding.arguments());
        subjects.put(problem, finding.element());
        return problem;
    }

    private synchronized Region region(Finding finding) {
        return namesFile(finding.element())
                ? ModelText.pathRegion(finding.element())
                : places.of(finding).map(Region::of).orElse(new Region(0, 0));
    }

    /** A mark under a whole table would hide more than it shows. */
    private int firstLine(Region region) {
        int end = region.offset();
        while (end < Math.min(region.end(), text.length()) && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end - region.offset();
    }

    static boolean namesFile(EObject element) {
        return element instanceof Import || element instanceof Profile profile && profile.getPath() != null;
    }
}
