package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cofault.design.Refusals;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ToolServices;
import org.cofault.dsl.MssText;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transition;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A model under the tools, with the messages that they gave. */
final class Sketch implements AutoCloseable {
    final SystemModel model;
    final List<String> refusals = new ArrayList<>();
    private final Consumer<String> display = Refusals.showWith(refusals::add);

    private final String file;

    Sketch(String text) {
        this("test.mss", text);
    }

    /** Imports are relative to the file. */
    Sketch(String file, String text) {
        this.file = file;
        model = MssText.parse(file, text).model();
        model.eResource()
                .setURI(URI.createFileURI(Path.of(file).toAbsolutePath().toString()));
    }

    /** The element at a URI fragment, in which {@code ~} is short for an expression and {@code .2} for an input. */
    EObject at(String fragment) {
        return Objects.requireNonNull(
                model.eResource()
                        .getEObject(
                                fragment.replace("~", "/@expression").replaceAll("(?<![a-z]s)\\.(\\d)", "/@inputs.$1")),
                fragment);
    }

    /** The saved text on one line. It must parse, and have no cycle and no unknown name. */
    String text() throws IOException {
        String text = MssText.print(model);
        ModelDocument again = MssText.parse(file, text);
        assertNotNull(again.model(), text);
        assertTrue(
                again.problems().stream()
                        .noneMatch(problem -> Set.of(Codes.CYCLE, Codes.UNKNOWN_NAME, Codes.DUPLICATE_NAME)
                                .contains(problem.code())),
                text);
        assertTrue(EcoreUtil.equals(model, again.model()), text);
        return text.replaceAll("\\s+", " ");
    }

    /** Types each label over itself. */
    void retypeAll() {
        List<EObject> labelled = new ArrayList<>(List.of(model));
        model.eAllContents().forEachRemaining(content -> {
            if (!(content instanceof IndexVariable)
                    && Stream.of(
                                    NamedElement.class,
                                    Import.class,
                                    Analysis.class,
                                    Row.class,
                                    Link.class,
                                    Member.class,
                                    Transition.class,
                                    Route.class,
                                    Branch.class,
                                    Expression.class)
                            .anyMatch(kind -> kind.isInstance(content))) {
                labelled.add(content);
            }
        });
        labelled.forEach(element -> new ToolServices().retype(element, new LabelServices().phrase(element)));
    }

    void assertHas(String words) throws IOException {
        assertEquals(List.of(), refusals);
        assertTrue(text().contains(words), text());
    }

    void assertRefuses(String words, Runnable tool) throws IOException {
        String before = text();
        tool.run();
        assertEquals(1, refusals.size(), text());
        assertTrue(refusals.get(0).contains(words), refusals.get(0));
        refusals.clear();
        assertEquals(before, text());
    }

    @Override
    public void close() {
        Refusals.showWith(display);
    }
}
