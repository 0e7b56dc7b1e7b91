package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import org.cofault.design.services.EventTreeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.design.shapes.EventGrid;
import org.cofault.model.mss.Fork;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventTreeToolsTest {
    private static final String WORKS = "flood/@route/@branches.0";
    private static final String FAILS = "flood/@route/@branches.1";

    private final ToolServices tools = new ToolServices();
    private final Sketch sketch = new Sketch("""
            system S
            component alarm fixed(failure = 0.1)
            component pump[2] fixed(failure = 0.1)
            block drain = sum(pump[*])
            initiator flood rate 0.1 {
              fork alarm {
                works: fork drain {
                  from 1: end dry "No water" in safe
                  below 1: end wet in damage consequence 5
                }
                fails: fork "Noticed" {
                  case yes at 0.5: fork drain {
                    works: end late in safe
                    fails: end wet in damage consequence 5
                  }
                  case no at rest: then rising
                }
              }
            }
            tree rising { given alarm fails chance 0.5 end lost }
            """);

    @AfterEach
    void restoreMessages() {
        sketch.close();
    }

    @Test
    void forksThatAskTheSameShareAColumn() {
        EventTreeServices services = new EventTreeServices();
        EObject tree = sketch.at("flood");
        EventGrid grid = EventGrid.of(tree);
        assertEquals(
                List.of("alarm", "Noticed", "drain"),
                grid.headings().stream()
                        .map(fork -> services.headingLabel((Fork) fork))
                        .toList());
        assertEquals(
                List.of("0/1", "0/3", "2/2", "2/3"),
                grid.shapes().stream()
                        .filter(Fork.class::isInstance)
                        .map(fork -> grid.row(fork) + "/" + grid.column(fork))
                        .toList());
        assertEquals(4, grid.row(sketch.at(FAILS + "/@next/@branches.1/@next")));
    }

    @Test
    void aTreeIsBuiltFromNothing() throws IOException {
        tools.create(sketch.model, "initiator");
        tools.addStep(sketch.at("I1"), "fork", sketch.at("pump"));
        tools.addStep(sketch.at("I1/@route/@branches.1"), "cases", null);
        tools.addStep(sketch.at("I1/@route/@branches.1/@next"), "branch", null);
        tools.addStep(sketch.at("I1/@route/@branches.0/@next"), "chance", null);
        tools.addStep(sketch.at("I1"), "given", sketch.at("alarm"));
        tools.addStep(sketch.at("I1/@route/@next/@branches.1/@next/@branches.1"), "transfer", sketch.at("rising"));
        sketch.assertHas(
                "initiator I1 rate 0.01 { given alarm works fork pump[1] { works: chance 0.5 end S1 fails: fork"
                        + " \"Question 1\" { case yes at 0.9: end S2 case no at rest: then rising case c1 at 0: end"
                        + " S4 } } }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flood        | storm rate 2 / year       | initiator storm rate 2 / year { fork alarm {
            flood>       | pump[2]                   | fork pump[2] { works: fork drain {
            flood>0      | from 1 below 2            | from 1 below 2: fork drain { from 1:
            flood>1>     | Seen in time              | fork "Seen in time" { case yes
            flood>1>0    | soon at 1 / 4             | case soon at 1 / 4: fork drain
            flood>0>0>   | fine                      | end fine "No water" in safe
            flood>0>0>   | wet                       | end wet "No water" in damage consequence 5
            flood>0>1>   | wet in loss consequence 6 | fails: end wet in loss consequence 6
            flood>0>1>   | then rising               | below 1: then rising
            flood>1>1>   | gone in damage            | rest: end gone in damage
            rising>      | drain works               | given drain works chance 0.5 end lost
            rising>>     | 1 - 0.1                   | fails chance 1 - 0.1 end lost
            """)
    void typingKeepsWhatFollows(String element, String text, String expected) throws IOException {
        tools.retype(step(element), text);
        sketch.assertHas(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flood>       | "A question"              | has only cases
            flood>       | pump[3]                   | no element 3
            flood>0      | case yes                  | has no cases
            flood>0      | works: end a fails        | one element
            rising>>     | 0.5 chance 0.2            | one element
            rising>>     | 1.5                       | 1.5
            rising>>>    | then flood                | without end
            """)
    void typingIsRefused(String element, String text, String message) throws IOException {
        sketch.assertRefuses(message, () -> tools.retype(step(element), text));
    }

    @Test
    void aHeadingStandsForItsColumn() throws IOException {
        tools.retypeColumn(sketch.at(WORKS + "/@next"), "pump[1]");
        assertFalse(sketch.text().contains("fork drain"));
        tools.deleteColumn(sketch.at(WORKS + "/@next"));
        sketch.assertHas(
                "works: end dry \"No water\" in safe fails: fork \"Noticed\" { case yes at 0.5: end late in safe"
                        + " case no");
    }

    @Test
    void branchesMoveSplitOffAndGo() throws IOException {
        tools.addStep(sketch.at(FAILS), "split", null);
        tools.shift(sketch.at(FAILS), -1);
        sketch.assertHas("fork alarm { fails: then T1 works: fork drain");
        sketch.assertHas("tree T1 { fork \"Noticed\" {");
        tools.delete(sketch.at("T1/@route/@branches.1/@next"));
        sketch.assertHas("case no at rest: end S1");
        tools.delete(sketch.at("T1/@route/@branches.1/@next"));
        sketch.assertRefuses("needs a branch", () -> tools.delete(sketch.at("T1/@route/@branches.0")));
        tools.delete(sketch.at("rising/@route"));
        sketch.assertHas("tree rising { chance 0.5 end lost }");
        sketch.assertRefuses("needs an end", () -> tools.delete(sketch.at("rising/@route/@next")));
        tools.delete(sketch.at("rising"));
        assertFalse(sketch.text().contains("rising"));
    }

    /** In the path, {@code >} leads to the next step and a digit to a branch. */
    private EObject step(String path) {
        return sketch.at(
                path.replaceFirst(">", "/@route").replace(">", "/@next").replaceAll("\\d", "/@branches.$0"));
    }
}
