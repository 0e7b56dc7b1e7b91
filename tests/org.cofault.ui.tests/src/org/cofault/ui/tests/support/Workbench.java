package org.cofault.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Drives the workbench from the UI thread, where the tests run. With {@code @ExtendWith(Workbench.class)}, a test
 * fails if the error log gets a warning or an error, and its editors and projects are removed afterwards.
 */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static int projects;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.WARNING | IStatus.ERROR)) {
            logged.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(listener);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            page().closeAllEditors(false);
            flush();
            root().delete(IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT, null);
            flush();
        } finally {
            Platform.removeLogListener(listener);
        }
        if (!logged.isEmpty()) {
            fail("The error log got " + logged, logged.get(0).getException());
        }
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** A new, open project without a nature. */
    public static IProject project() throws CoreException {
        IProject project = root().getProject("project" + ++projects);
        project.create(null);
        project.open(null);
        return project;
    }

    /** A file in a new project. */
    public static IFile file(String name, String text) throws CoreException {
        return write(project().getFile(name), text);
    }

    /** Creates the file or replaces its text. */
    public static IFile write(IFile file, String text) throws CoreException {
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    /** Opens the file in its default editor. */
    public static IEditorPart open(IFile file) throws PartInitException {
        IEditorPart editor = IDE.openEditor(page(), file);
        flush();
        return editor;
    }

    /** Runs the event loop until the condition holds, and fails if it never does. */
    public static void waitUntil(BooleanSupplier condition) {
        if (!spin(condition, PATIENCE)) {
            screenshot("timeout");
            fail("The condition did not come true within " + PATIENCE.toSeconds() + " s");
        }
    }

    /** Handles the events that are waiting. */
    public static void flush() {
        boolean more = true;
        while (more) {
            more = Display.getCurrent().readAndDispatch();
        }
    }

    /** Saves the screen as NAME.png, if the system property {@code cofault.screenshots} names a folder. */
    public static void screenshot(String name) {
        String folder = System.getProperty("cofault.screenshots");
        if (folder == null) {
            return;
        }
        spin(() -> false, Duration.ofMillis(600));
        Display display = Display.getCurrent();
        Rectangle bounds = display.getBounds();
        Image image = new Image(display, bounds.width, bounds.height);
        GC screen = new GC(display);
        try {
            screen.copyArea(image, 0, 0);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
        } finally {
            screen.dispose();
            image.dispose();
        }
    }

    private static boolean spin(BooleanSupplier condition, Duration limit) {
        Display display = Display.getCurrent();
        Runnable wake = () -> {};
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            if (!display.readAndDispatch()) {
                display.timerExec(20, wake);
                display.sleep();
            }
        }
        return true;
    }
}
