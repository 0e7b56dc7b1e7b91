package org.cofault.ui.internal.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;

/**
 * The Eclipse IDE as the launcher starts it. It takes {@code --model FILE}, and reports a workspace that it
 * cannot have on standard error rather than in a dialog.
 */
public final class Application implements IApplication {
    private static final String IDE_APPLICATION = "org.eclipse.ui.ide.workbench";
    private static final Integer FAULTY_CALL = 2;

    /** Held, because Java forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger HELP_SERVER = java.util.logging.Logger.getLogger("org.apache.jasper");

    private static volatile boolean running;

    private IApplication ide;

    /** False in an Eclipse that only has Cofault installed. */
    static boolean isRunning() {
        return running;
    }

    static Optional<Path> model() {
        return valueAfter("--model", List.of(Platform.getApplicationArgs())).map(Path::of);
    }

    @Override
    public Object start(IApplicationContext context) throws Exception {
        Optional<String> obstacle = workspaceObstacle().or(Application::displayObstacle);
        if (obstacle.isPresent()) {
            System.err.println("cofault: " + obstacle.get());
            return FAULTY_CALL;
        }
        running = true;
        logLibraryWarnings();
        JavaContentStandIn.addIfNeeded();
        ide = createIde();
        Object outcome = ide.start(context);
        passOnNextWorkspace();
        return outcome;
    }

    @Override
    public void stop() {
        if (ide != null) {
            ide.stop();
        }
    }

    private static Optional<String> workspaceObstacle() {
        Location workspace = Platform.getInstanceLocation();
        if (workspace == null || !workspace.isSet()) {
            return Optional.empty();
        }
        String folder = workspace.getURL().getPath();
        try {
            if (workspace.lock()) {
                workspace.release();
                return Optional.empty();
            }
            return Optional.of("the workspace " + folder
                    + " is in use. Close the other workbench, or choose another with --workspace DIR.");
        } catch (IOException e) {
            return Optional.of("cannot lock the workspace " + folder + ". Choose another with --workspace DIR.");
        }
    }

    private static Optional<String> displayObstacle() {
        try {
            Display.setAppName("Cofault");
            // The IDE takes this display over.
            Display.getDefault();
            return Optional.empty();
        } catch (SWTError e) {
            return Optional.of(
                    "cannot open a window. Check that the display is running. The toolkit says: " + e.getMessage());
        } catch (LinkageError e) {
            return Optional.of(
                    "cannot load the window toolkit. On Linux, install GTK 3 (Debian, Ubuntu: sudo apt-get install"
                            + " libgtk-3-0). The toolkit says: "
                            + e.getMessage());
        }
    }

    /** Xtext logs through log4j, which complains if nobody listens. */
    private static void logLibraryWarnings() {
        Logger.getRootLogger().setLevel(Level.WARN);
        Logger.getRootLogger().addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
        HELP_SERVER.setLevel(java.util.logging.Level.WARNING);
    }

    private static IApplication createIde() throws CoreException {
        IConfigurationElement application = Platform.getExtensionRegistry()
                .getExtension(Platform.PI_RUNTIME, Platform.PT_APPLICATIONS, IDE_APPLICATION)
                .getConfigurationElements()[0];
        return (IApplication) application.getChildren("run")[0].createExecutableExtension("class");
    }

    /** Switch Workspace leaves its choice for Eclipse's native launcher. org.cofault.launcher stands in for that. */
    private static void passOnNextWorkspace() throws IOException {
        String note = System.getProperty("cofault.nextWorkspace");
        String exitData = System.getProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Optional<String> next = valueAfter("-data", exitData.lines().toList());
        if (note != null && next.isPresent()) {
            Files.writeString(Path.of(note), next.get());
            System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
        }
    }

    private static Optional<String> valueAfter(String option, List<String> arguments) {
        int at = arguments.lastIndexOf(option);
        return at >= 0 && at + 1 < arguments.size() ? Optional.of(arguments.get(at + 1)) : Optional.empty();
    }
}
