package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Times Open Diagram on models that have no diagram yet, until the editor is painted and the workbench is idle. It is
 * no test, and runs only when asked for by name. The first line includes the start of Sirius.
 */
@ExtendWith(Sessions.class)
class OpeningBenchmark {
    private static final int GROUPS = 40;
    private static final int GROUP_SIZE = 5;

    @Test
    void firstOpen() throws Exception {
        time("feedwater.mss, first of all", DrawnModel.copyOfExample("feedwater.mss"));
        for (String name : DrawnModel.examples()) {
            time(name, DrawnModel.copyOfExample(name));
        }
        time("200 components in a fault tree", Workbench.file("tree.mss", large("gate", "and", "or")));
        time("200 components in blocks", Workbench.file("blocks.mss", large("block", "parallel", "series")));
    }

    private static void time(String title, IFile file) throws Exception {
        Workbench.open(file);
        Duration cpu = cpu();
        long start = System.nanoTime();
        assertInstanceOf(DiagramEditor.class, Drawings.runOpenDiagram(file, null));
        Drawings.editor().getDiagramGraphicalViewer().getControl().update();
        Workbench.flush();
        System.out.printf(
                Locale.ROOT,
                "%-34s %5.1f s, %5.1f s of CPU%n",
                title,
                (System.nanoTime() - start) / 1e9,
                cpu().minus(cpu).toMillis() / 1e3);
        Sessions.closeAll();
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static String large(String keyword, String inner, String outer) {
        StringBuilder text = new StringBuilder("system Large\n");
        for (int i = 0; i < GROUPS * GROUP_SIZE; i++) {
            text.append("component c" + i + " exponential(rate = 0.0001)\n");
        }
        for (int i = 0; i < GROUPS; i++) {
            text.append(keyword + " g" + i + " = " + inner + names("c", i * GROUP_SIZE, GROUP_SIZE));
        }
        return text + keyword + " all = " + outer + names("g", 0, GROUPS) + "top all\n";
    }

    private static String names(String stem, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> stem + i)
                .collect(Collectors.joining(", ", "(", ")\n"));
    }
}
