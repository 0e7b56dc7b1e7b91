package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crews, profiles and the other words of repair under the tools of the diagrams. */
class RepairToolsTest {
    private static final String PLANT = """
            system Plant
            parameter n = 2
            component duty repairable(mttf = 1 year, mttr = 8 h)
            component standby repairable(mttf = 1 year, mttr = 8 h) dormancy 0 failstart 0.02
            component pump[n] repairable(rate = 1e-4, repair = 0.1)
            component load[2] profile(1 for 3, n / 2 for 1)
            component recorded profile("load.csv")
            gate lost = coldspare(duty, standby)
            block line = series(lost, sum(pump[*]), recorded)
            ccf storm of pump[*] : shock(rate = 1 / year) recurring
            ccf wear of pump[*] : beta(0.1) split rate
            crew fitters of duty, pump[*] size n - 1
            top line
            analysis { time 100, inf demand load[1] }
            """;

    private final ToolServices tools = new ToolServices();
    private Sketch sketch;

    @BeforeEach
    void read(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("load.csv"), "level\n1\n2\n");
        sketch = new Sketch(folder.resolve("plant.mss").toString(), PLANT);
    }

    @AfterEach
    void restoreMessages() {
        sketch.close();
    }

    @Test
    void retypingEveryLabelChangesNothing() throws IOException {
        String before = sketch.text();
        sketch.retypeAll();
        assertEquals(List.of(), sketch.refusals);
        assertEquals(before, sketch.text());
    }

    @Test
    void crewsAndProfilesAreShown() {
        LabelServices labels = new LabelServices();
        assertEquals(
                List.of(
                        "parameter n = 2",
                        "crew fitters of duty, pump[*] size n - 1",
                        "analysis time 100, inf demand load[1]"),
                new ShapeServices()
                        .settings(sketch.model).stream()
                                .map(labels::settingLabel)
                                .toList());
        assertEquals("load × 2\nprofile", labels.blockLabel(sketch.at("load")));
        assertEquals("recorded\nprofile(\"load.csv\")", labels.blockLabel(sketch.at("recorded")));
    }

    @Test
    void toolsKeepThemOrRefuse() throws IOException {
        sketch.assertRefuses("analysis depends on 'load'", () -> tools.delete(sketch.at("load")));
        sketch.assertRefuses(
                "text editor", () -> tools.retype(sketch.at("recorded"), "recorded profile(\"other.csv\")"));
        tools.retype(sketch.at("fitters"), "fitters of duty, standby, pump[*] size 2");
        tools.delete(sketch.at("duty"));
        sketch.assertHas("crew fitters of standby, pump[*] size 2");
    }
}
