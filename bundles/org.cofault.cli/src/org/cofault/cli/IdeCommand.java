package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the help for {@code ide}. The script of a checkout starts the workbench itself; an archive has none. */
@Command(name = "ide", description = "Start the Eclipse workbench. This needs a checkout of the sources.")
final class IdeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "The file to open. It is edited in place.")
    Path file;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The folder for projects and settings. Default: ~/.local/share/cofault/workspace.")
    Path workspace;

    @Option(
            names = "--sirius",
            paramLabel = "URL",
            arity = "0..1",
            description = "Add the diagram editors. Sirius comes from its public site, or from this p2 repository.")
    String sirius;

    @Override
    public Integer call() throws IOException {
        throw new IOException("The command-line archive holds no workbench. Run './cofault ide' in a checkout of"
                + " Cofault's sources, or install its update site into Eclipse 2025-09 or later. See docs/ide.md.");
    }
}
