package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.eclipse.emf.common.command.Command;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(Sessions.class)
class TableToolsTest {
    @RegisterExtension
    final Complaints complaints = new Complaints();

    @Test
    void editsCellsAndLines() throws Exception {
        DrawnModel model = DrawnModel.example("feedwater.mss");
        DTable table = (DTable) model.open("ComponentTable", model.model()).getRepresentation();
        var domain = model.session().getTransactionalEditingDomain();
        ITableCommandFactory commands =
                TableCommandFactoryService.getInstance().getNewProvider().getCommandFactory(domain);
        commands.setModelAccessor(model.session().getModelAccessor());
        Consumer<Command> run = domain.getCommandStack()::execute;
        table.getDescription()
                .getAllCreateLine()
                .forEach(tool -> run.accept(commands.buildCreateLineCommandFromTool(table, tool)));
        Canvas.assertSaves(model, "parameter p1 = 0.01 type T1");

        DLine pump = table.getLines().get(1);
        run.accept(commands.buildSetCellValueFromTool(cell(pump, "Name"), "pump 2"));
        run.accept(commands.buildSetCellValueFromTool(cell(pump, "Probability"), "p1"));
        run.accept(commands.buildSetCellValueFromTool(cell(pump, "Level"), "high"));
        complaints.assertRefused("high");
        Canvas.assertSaves(model, "component `pump 2` fixed(failure = p1) level 3");
        assertEquals("fixed(failure = p1) level 3", cell(pump, "Definition").getLabel());

        DLine burst = table.getLines().get(0).getLines().get(2);
        run.accept(commands.buildSetCellValueFromTool(cell(burst, "Fails"), ""));
        run.accept(commands.buildCreateLineCommandFromTool(
                burst, burst.getOriginMapping().getCreate().get(0)));
        Canvas.assertSaves(model, "probability 0.05 state s1 level 0 probability 0 }");
        run.accept(commands.buildDeleteTableElement(pump));
        Canvas.assertSaves(model, "sum(C11, C13)");
    }

    private static DCell cell(DLine line, String column) {
        return line.getCells().stream()
                .filter(cell -> cell.getColumn().getLabel().equals(column))
                .findFirst()
                .orElseThrow();
    }
}
