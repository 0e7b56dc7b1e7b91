package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.design.edits.Pasting;
import org.cofault.design.services.ToolServices;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** What is on the clipboard outlasts the way into another model. */
class PastingTest {
    private static final String SOURCE = """
            system S
            parameter q = 0.1
            component pump { state ok level 1 probability rest state burst level 0 probability q fails valve }
            component valve { state ok level 1 probability rest state burst level 0 probability 0.2 fails pump }
            """;
    private final ToolServices tools = new ToolServices();

    @Test
    void aCopyTakesTheNamesakesOfWhatItRefersTo() throws IOException {
        try (Sketch other = new Sketch("system T parameter q = 0.5 component valve fixed(failure = 0.1)")) {
            tools.paste(other.model, copy("pump").get(0));
            other.assertHas("probability q fails valve");
        }
    }

    @Test
    void aCopyIsRefusedWithoutThem() throws IOException {
        try (Sketch other = new Sketch("system T parameter q = 0.5")) {
            EObject pump = copy("pump").get(0);
            other.assertRefuses("needs 'valve'", () -> tools.paste(other.model, pump));
        }
    }

    @Test
    void elementsThatNeedEachOtherArePastedTogetherAndOnce() throws IOException {
        try (Sketch other = new Sketch("system T")) {
            copy("pump", "valve", "q").forEach(copied -> tools.paste(other.model, copied));
            other.assertHas("probability q fails valve");
            other.assertHas("fails pump");
            assertEquals(3, other.model.getDeclarations().size());
        }
    }

    private static List<EObject> copy(String... names) {
        try (Sketch source = new Sketch(SOURCE)) {
            List<EObject> copies = List.copyOf(
                    EcoreUtil.copyAll(Stream.of(names).map(source::at).toList()));
            copies.forEach(Pasting::detach);
            return copies;
        }
    }
}
