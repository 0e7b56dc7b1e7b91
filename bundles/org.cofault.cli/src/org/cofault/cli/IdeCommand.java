package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Path;

/** Gives the help for {@code ide}. The script of a checkout starts the workbench itself; an archive has none. */
final class IdeCommand extends Command {
    IdeCommand() {
        super("ide", "Start the Eclipse workbench. This needs a checkout of the sources.");
        syntax.optionalModel("The file to open. It is edited in place.");
        syntax.value(
                "--workspace",
                "DIR",
                Path.class,
                "The folder for projects and settings. Default: ~/.local/share/cofault/workspace.");
        syntax.flagOrValue(
                "--sirius",
                "URL",
                "Add the diagram editors. Sirius comes from its public site, or from this p2 repository.");
    }

    @Override
    int run() throws IOException {
        throw new IOException(
                "The command-line archive holds no workbench. Unpack the workbench archive for your system, or run"
                        + " './cofault ide' in a checkout of Cofault's sources. See docs/ide.md.");
    }
}
