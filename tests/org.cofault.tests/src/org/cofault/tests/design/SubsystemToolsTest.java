package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cofault.design.services.Destination;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Subsystem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Subsystems, their instances and the diagrams that lead into each other. */
class SubsystemToolsTest {
    private static final String PLANT = """
            system Plant
            import "patterns"
            subsystem Train(part source "The supply", r = 0.1) {
              component motor fixed(failure = r)
              gate lost = or(source, motor)
              top lost
            }
            component tank fixed(failure = 0.2)
            component bus fixed(failure = 0.3)
            block north : Train(source = tank)
            block south : Train(source = tank, r = 0.2)
            block voted : VotedGroup(k = 1, n = 2, rate = 1e-4, beta = 0.1)
            block both = parallel(north, south)
            block line = series(both, voted, bus)
            ccf motors of north.motor, south.motor : shock(probability = 0.01)
            top line
            """;

    private final ToolServices tools = new ToolServices();
    private final ShapeServices shapes = new ShapeServices();
    private final LabelServices labels = new LabelServices();
    private final Sketch sketch = new Sketch(PLANT);

    @AfterEach
    void restoreMessages() {
        sketch.close();
    }

    private List<String> titles(EObject shown) {
        return shapes.shapes(shown).stream()
                .map(shape -> labels.blockLabel(shape).lines().findFirst().orElseThrow())
                .toList();
    }

    @Test
    void aSubsystemAndABlockShowOnlyWhatIsWithin() {
        assertEquals(List.of("lost (top) = or", "source", "motor"), titles(sketch.at("Train")));
        assertEquals(
                List.of("argument r = 0.1"),
                shapes.settings(sketch.at("Train"), true).stream()
                        .map(labels::settingLabel)
                        .toList());
        assertEquals(List.of("both = parallel", "north", "south"), titles(sketch.at("both")));
        assertEquals(List.of(sketch.at("motors")), shapes.relations(sketch.at("both")));
        assertEquals(List.of(), shapes.relations(sketch.at("Train/lost")));
    }

    @Test
    void aDoubleClickLeadsInAndOut() {
        Destination whole = new Destination(sketch.model, "BlockDiagram");
        Destination train = Destination.from(sketch.at("north"), whole).orElseThrow();
        assertEquals(new Destination(sketch.at("Train"), "FaultTree"), train);
        assertEquals(Optional.of(whole), Destination.from(sketch.at("Train"), train));
        assertEquals(
                Optional.of(new Destination(sketch.at("both"), "BlockDiagram")),
                Destination.from(sketch.at("both"), whole));
        assertEquals(Optional.empty(), Destination.from(sketch.at("tank"), whole));
    }

    @Test
    void toolsWithinASubsystemDeclareThere() throws IOException {
        tools.create(sketch.at("Train/lost"), "fixed");
        tools.create(sketch.at("Train"), "parameter");
        tools.retype(sketch.at("Train/C1"), "seal fixed(failure = r * p1)");
        tools.create(sketch.at("Train/motor"), "array");
        sketch.assertHas(
                "{ parameter p1 = 0.01 component motor[2] fixed(failure = r) component seal fixed(failure = r * p1)"
                        + " gate lost = or(source, motor[*], seal) top lost }");
        sketch.assertHas("of north.motor[*], south.motor[*] :");
        sketch.assertRefuses("'motors' depends on 'motor'", () -> tools.delete(sketch.at("Train/motor")));
        sketch.assertRefuses("no part named 'tank'", () -> tools.retype(sketch.at("Train/lost"), "lost = or(tank)"));
    }

    @Test
    void aNewSubsystemComesWithAnInstance() throws IOException {
        tools.create(sketch.at("line"), "subsystem");
        tools.instantiate(sketch.at("both"), sketch.at("Unit1"));
        tools.instantiate(sketch.at("both"), sketch.at("Train"));
        sketch.assertHas("subsystem Unit1 { component C1 fixed(failure = 0.01) block B1 = series(C1) top B1 }");
        sketch.assertHas("parallel(north, south, unit2, train1) block line = series(both, voted, bus, unit1)");
        sketch.assertHas("block train1 : Train(source = tank)");
    }

    @Test
    void everyBuiltInSubsystemCanHaveAnInstance() throws IOException {
        shapes.subsystems(sketch.model).forEach(subsystem -> tools.instantiate(sketch.at("line"), subsystem));
        sketch.assertHas("block dutystandby1 : DutyStandby(rate = 1)");
        sketch.assertHas("block bridge1 : Bridge(upperLeft = C1,");
    }

    @Test
    void instancesFollowTheArguments() throws IOException {
        tools.connect(sketch.at("north"), sketch.at("bus"), "share");
        tools.create(sketch.at("Train/lost"), "part");
        sketch.assertHas("south : Train(source = tank, r = 0.2, bus = bus, shared1 = C1)");
        tools.delete(sketch.at("Train/shared1"));
        tools.reconnect(sketch.at("south/@arguments.0"), false, sketch.at("C1"));
        tools.retype(sketch.at("Train"), "Train(n, part source, r = 0.3)");
        sketch.assertHas("Train(n, part source \"The supply\", r = 0.3) {");
        sketch.assertHas("south : Train(source = C1, r = 0.2, n = 1)");
        tools.retype(sketch.at("Train/r"), "q = 1 / 4");
        sketch.assertHas("q = 1 / 4) { component motor fixed(failure = q)");
    }

    @Test
    void anImportedSubsystemIsNeverChanged() throws IOException {
        Subsystem imported = ((Assembly) sketch.at("voted")).getSubsystem();
        Subsystem before = EcoreUtil.copy(imported);
        sketch.assertRefuses("is imported", () -> tools.connect(sketch.at("voted"), sketch.at("bus"), "share"));
        assertTrue(EcoreUtil.equals(before, imported));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3              | c × 3
            n + 1          | c × (n + 1)
            i = 1 to n     | c[i] × n
            0 to 4         | c[0 to 4] × 5
            i = 2 to n     | c[i = 2 to n] × (n - 1)
            n - 1 to 2 * n | c[n - 1 to 2 * n] × (2 * n - (n - 1) + 1)
            """)
    void anArrayIsMarkedWithItsSize(String range, String title) {
        try (Sketch array = new Sketch("system S parameter n = 3 component c[" + range + "] fixed(failure = 0.1)")) {
            assertEquals(title + "\nfailure = 0.1", labels.blockLabel(array.at("c")));
        }
    }
}
