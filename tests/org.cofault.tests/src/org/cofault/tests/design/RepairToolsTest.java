package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Profile;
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
        Files.writeString(folder.resolve("other.csv"), "level\n3\n4\n5\n");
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
                List.of("parameter n = 2", "analysis time 100, inf demand load[1]"),
                new ShapeServices()
                        .settings(sketch.model, true).stream()
                                .map(labels::settingLabel)
                                .toList());
        assertEquals("fitters\ncrew of size n - 1", labels.groupLabel((Crew) sketch.at("fitters")));
        assertEquals("load × 2\n1 for 3\nn / 2 for 1", labels.blockLabel(sketch.at("load")));
        assertTrue(labels.blockLabel(sketch.at("standby")).endsWith("mttr = 8 h\nfailstart 0.02"));
        assertEquals("recorded\nprofile(\"load.csv\")", labels.blockLabel(sketch.at("recorded")));
    }

    @Test
    void toolsKeepThemOrRefuse() throws IOException {
        sketch.assertRefuses("analysis depends on 'load'", () -> tools.delete(sketch.at("load")));
        sketch.assertRefuses(
                "cannot be read", () -> tools.retype(sketch.at("recorded"), "recorded profile(\"gone.csv\")"));
        tools.retype(sketch.at("fitters"), "fitters of duty, standby, pump[*] size 2");
        tools.delete(sketch.at("duty"));
        sketch.assertHas("crew fitters of standby, pump[*] size 2");
    }

    @Test
    void aProfileReadsTheFileThatIsTyped() throws IOException {
        tools.retype(sketch.at("recorded"), "recorded profile(\"other.csv\")");
        sketch.assertHas("recorded profile(\"other.csv\")");
        assertEquals(
                3,
                ((Profile) sketch.at("recorded/@behaviour")).getRecordedLevels().size());
    }

    @Test
    void aNewProfileBecomesTheDemand() throws IOException {
        tools.create(sketch.model, "profile");
        tools.create(sketch.at("C1"), "demand");
        sketch.assertHas("component C1 profile(1 for 3, 2 for 1)");
        sketch.assertHas("analysis { time 100, inf demand C1 }");
    }

    @Test
    void aRepairableSpareGetsACrew() throws IOException {
        tools.create(sketch.at("lost"), "repairable");
        tools.retype(sketch.at("C1"), "diesel repairable(mttf = 1000 h, mttr = 20 h) failstart 0.1");
        tools.connect(sketch.at("standby"), sketch.at("diesel"), "crew");
        sketch.assertHas("coldspare(duty, standby, diesel)");
        sketch.assertHas("crew K1 of standby, diesel size 1");
        tools.delete(sketch.at("fitters/@parts.0"));
        tools.delete(sketch.at("fitters"));
        tools.connect(sketch.at("K1"), sketch.at("duty"), "member");
        tools.reconnect(sketch.at("K1/@parts.0"), false, sketch.at("pump"));
        sketch.assertHas("crew K1 of pump[*], diesel, duty size 1");
        sketch.assertRefuses("name of a part", () -> tools.retype(sketch.at("K1/@parts.1"), "sum(diesel)"));
    }
}
