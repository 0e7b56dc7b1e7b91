package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.List;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Hands;
import org.cofault.sirius.tests.support.Sessions;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells of the component table, edited by mouse and keyboard. */
@ExtendWith(Sessions.class)
class TableCellsTest {
    private static final String TEXT = """
            system S
            parameter q = 0.25
            type Motor exponential(rate = 0.001)
            component pump "old" fixed(failure = 0.1) level 3
            component fan exponential(rate = 0.002) dormancy 0.3
            component drive : Motor
            component tank {
              state full level 2 probability 0.9
              state burst level 0 probability 0.1 fails pump
            }
            block all = series(pump, fan, drive, tank)
            top all
            """;

    @RegisterExtension
    final Complaints complaints = new Complaints();

    private DrawnModel model;
    private Sheet sheet;

    @BeforeEach
    void open() throws Exception {
        model = DrawnModel.of(TEXT);
        sheet = new Sheet(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pump  | Name        | feed  | component feed "old"
            pump  | Description | new   | component pump "new"
            pump  | Level       | 5     | fixed(failure = 0.1) level 5
            pump  | Probability | q     | fixed(failure = q) level 3
            fan   | Rate        | 4e-5  | fan exponential(rate = 4e-5)
            fan   | Dormancy    | 0.5   | dormancy 0.5
            burst | Fails       | fan   | probability 0.1 fails fan
            full  | Level       | 7     | state full level 7
            Motor | Rate        | 0.5   | type Motor exponential(rate = 0.5)
            q     | Definition  | 0.125 | parameter q = 0.125
            """)
    void typingReplacesTheOldValue(String line, String column, String typed, String saved) throws Exception {
        sheet.enter(line, column, typed);
        Canvas.assertSaves(model, saved);
        model.undo();
        assertEquals(TEXT, model.save());
    }

    @Test
    void keysAloneMoveOpenAndCancel() throws Exception {
        sheet.click("pump", "Name");
        Hands.press(KeyEvent.VK_DOWN);
        Hands.press(KeyEvent.VK_ENTER);
        assertEquals("fan", sheet.field().orElseThrow().getSelectionText());
        Hands.type("blower");
        Hands.press(KeyEvent.VK_ESCAPE);
        assertTrue(sheet.field().isEmpty());
        assertEquals(TEXT, model.save());
    }

    @Test
    void tabKeepsTheValueAndSelectsTheNext() {
        sheet.click("pump", "Level");
        Hands.press(KeyEvent.VK_F2);
        Hands.type("4");
        Hands.press(KeyEvent.VK_TAB);
        assertEquals("4", sheet.text("pump", "Level"));
        assertEquals("0.1", sheet.field().orElseThrow().getSelectionText());
        Hands.press(KeyEvent.VK_ESCAPE);
    }

    @Test
    void aBadValueIsRefused() throws Exception {
        sheet.enter("pump", "Level", "high");
        complaints.assertRefused("high");
        assertEquals("3", sheet.text("pump", "Level"));
        assertEquals(TEXT, model.save());
    }

    @Test
    void theValueOfATypeDoesNotOpenOnItsComponent() {
        sheet.click("drive", "Rate");
        Hands.press(KeyEvent.VK_F2);
        assertFalse(sheet.field().isPresent());
    }

    @Test
    void aTableOfTheFirstReleaseCanBeEditedAndKeepsItsWidths() throws Exception {
        DTable table = (DTable) model.open("ComponentTable", model.model()).getRepresentation();
        model.change(() -> table.getColumns().get(0).setWidth(171));
        List<Integer> widths =
                table.getColumns().stream().map(column -> column.getWidth()).toList();
        model.save();
        model = model.reopen(saved -> saved.replace("featureName=\"name\"", "featureName=\"*\""));

        new Sheet(model).enter("pump", "Level", "5");
        Canvas.assertSaves(model, "level 5");
        DTable mended = (DTable) model.open("ComponentTable", model.model()).getRepresentation();
        assertEquals(
                widths,
                mended.getColumns().stream().map(column -> column.getWidth()).toList());
    }
}
