package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.cofault.design.Refusals;
import org.cofault.dsl.MssText;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A model under the tools, with the messages that they gave. */
final class Sketch implements AutoCloseable {
    final SystemModel model;
    final List<String> refusals = new ArrayList<>();
    private final Consumer<String> display = Refusals.showWith(refusals::add);

    Sketch(String text) {
        model = MssText.parse("test.mss", text).model();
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
        ModelDocument again = MssText.parse("test.mss", text);
        assertNotNull(again.model(), text);
        assertTrue(
                again.problems().stream()
                        .noneMatch(problem -> Set.of(Codes.CYCLE, Codes.UNKNOWN_NAME, Codes.DUPLICATE_NAME)
                                .contains(problem.code())),
                text);
        assertTrue(EcoreUtil.equals(model, again.model()), text);
        return text.replaceAll("\\s+", " ");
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
