package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Prints the time from a keystroke to its error mark in the editor. Only {@code ./build bench-ide} runs it. */
@ExtendWith(Workbench.class)
class TypingBenchmark {
    private static final int COMPONENTS = 1000;
    private static final int KEYSTROKES = 30;
    private static final int DUE_MILLIS = 300;

    @Test
    void keystrokeToMarker() throws Exception {
        Editing editing = Editing.of(model());
        Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        int offset = editing.offsetOf("c500,");
        editing.editor().selectAndReveal(offset, 0);
        long[] millis = new long[KEYSTROKES];
        for (int i = 0; i < KEYSTROKES; i++) {
            pause();
            long start = System.nanoTime();
            editing.widget().replaceTextRange(offset, 0, "x");
            waitUntil(() -> editing.errors().contains("xc500"));
            millis[i] = (System.nanoTime() - start) / 1_000_000;
            editing.widget().replaceTextRange(offset, 1, "");
            waitUntil(() -> editing.errors().isEmpty());
        }
        long first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "Keystroke to marker, %d components: first %d ms, median %d"
                        + " ms, worst %d ms (due: %d ms); load %.1f on %d cores%n",
                COMPONENTS,
                first,
                millis[KEYSTROKES / 2],
                millis[KEYSTROKES - 1],
                DUE_MILLIS,
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                Runtime.getRuntime().availableProcessors());
    }

    /** Lets the views catch up, as they would between a user's thoughts. */
    private static void pause() {
        long end = System.nanoTime() + 300_000_000;
        waitUntil(() -> System.nanoTime() > end);
    }

    private static String model() {
        StringBuilder text = new StringBuilder("system Large\n");
        for (int i = 0; i < COMPONENTS; i++) {
            text.append("""
                    component c%s {
                      state failed level 0 probability 0.01
                      state degraded level 1 probability 0.04
                      state working level 2 probability rest
                    }
                    """.formatted(i));
        }
        for (int i = 0; i < COMPONENTS / 10; i++) {
            text.append("block b" + i + " = parallel(" + names("c", i * 10, i * 10 + 10) + ")\n");
        }
        return text + "block plant = series(" + names("b", 0, COMPONENTS / 10) + ")\ntop plant\n";
    }

    private static String names(String prefix, int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> prefix + i).collect(Collectors.joining(", "));
    }
}
