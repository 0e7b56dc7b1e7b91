package org.cofault.sirius.tests.support;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * The keyboard and the mouse. Their events come through the window system, so focus and key bindings count. The clicks
 * of SWT's own {@code Display.post} do not reach a table under GTK.
 */
public final class Hands {
    private static final Robot ROBOT = robot();

    private Hands() {}

    /** Gives the workbench's window the focus, which nothing else does on a display without a window manager. */
    public static void takeWindow() {
        Shell window = Workbench.page().getWorkbenchWindow().getShell();
        window.forceActive();
        Workbench.waitUntil(() -> window.getDisplay().getActiveShell() == window);
    }

    /** Presses a key such as {@link KeyEvent#VK_F2}. */
    public static void press(int key) {
        await(SWT.KeyUp, () -> {
            ROBOT.keyPress(key);
            ROBOT.keyRelease(key);
        });
    }

    /** Types characters that need no Shift. */
    public static void type(String text) {
        text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(Hands::press);
    }

    /** Clicks on a place of the display. */
    public static void click(Point place) {
        await(SWT.MouseUp, () -> {
            ROBOT.mouseMove(place.x, place.y);
            ROBOT.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            ROBOT.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        });
    }

    private static void await(int lastEvent, Runnable gesture) {
        AtomicBoolean arrived = new AtomicBoolean();
        Listener listener = event -> arrived.set(true);
        Display.getCurrent().addFilter(lastEvent, listener);
        try {
            gesture.run();
            Workbench.waitUntil(arrived::get);
        } finally {
            Display.getCurrent().removeFilter(lastEvent, listener);
        }
        Workbench.flush();
    }

    private static Robot robot() {
        // GTK belongs to SWT.
        System.setProperty("awt.robot.gtk", "false");
        try {
            return new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException("The display takes no events from a program", e);
        }
    }
}
