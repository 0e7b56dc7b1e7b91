package org.cofault.ui.views.results;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.ChartsUnavailableException;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.GridText;
import org.cofault.ui.views.analysis.ViewProblems;
import org.cofault.ui.views.widgets.Background;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;

/** Takes tables and charts to the clipboard and to files. */
final class Exports {
    private final Control owner;
    private final Supplier<URI> model;
    private final Consumer<Problem> teller;
    private Path folder;

    /** @param teller hears on the UI thread what went wrong */
    Exports(Control owner, Supplier<URI> model, Consumer<Problem> teller) {
        this.owner = owner;
        this.model = model;
        this.teller = teller;
    }

    void copy(Grid table) {
        copy(GridText.tabbed(table), TextTransfer.getInstance());
    }

    void copy(Chart chart) {
        try {
            copy(new ImageData(new ByteArrayInputStream(chart.png())), ImageTransfer.getInstance());
        } catch (ChartsUnavailableException unavailable) {
            fail(unavailable.getMessage());
        }
    }

    /** The byte-order mark tells spreadsheets that names beyond ASCII are in UTF-8. */
    void export(Grid table, Topic topic) {
        ask("Export Table", topic, "csv")
                .ifPresent(file -> write(file, () -> {
                    String text = GridText.csv(table);
                    return ((text.chars().allMatch(letter -> letter < 0x80) ? "" : "\uFEFF") + text)
                            .getBytes(StandardCharsets.UTF_8);
                }));
    }

    void export(Chart chart, Topic topic) {
        ask("Export Chart", topic, "svg", "png")
                .ifPresent(file -> write(
                        file,
                        () -> endsWith(file.toString(), "png")
                                ? chart.png()
                                : chart.svg().getBytes(StandardCharsets.UTF_8)));
    }

    private void copy(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(owner.getDisplay());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } catch (SWTError busy) {
            fail("The clipboard is in use. Try again.");
        } finally {
            clipboard.dispose();
        }
    }

    /** Another ending is refused, which also keeps a slip from replacing a model. */
    private Optional<Path> ask(String title, Topic topic, String... endings) {
        Path source = Path.of(model.get());
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        String patterns = Stream.of(endings).map(ending -> "*." + ending).collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {patterns});
        dialog.setFilterPath((folder == null ? source.getParent() : folder).toString());
        dialog.setFileName(source.getFileName().toString().replaceFirst("(?i)\\.mss$", "") + "-"
                + topic.title().toLowerCase(Locale.ROOT).replace(' ', '-') + "." + endings[0]);
        String name = dialog.open();
        if (name == null) {
            return Optional.empty();
        }
        if (Stream.of(endings).noneMatch(ending -> endsWith(name, ending))) {
            fail("Nothing was written. Give the file a name that ends in ." + String.join(" or .", endings) + ".");
            return Optional.empty();
        }
        folder = Path.of(name).getParent();
        return Optional.of(Path.of(name));
    }

    private void write(Path file, Supplier<byte[]> content) {
        Display display = owner.getDisplay();
        Job.create("Writing " + file.getFileName(), (ICoreRunnable) monitor -> {
                    try {
                        TextFiles.writeAtomically(file, content.get());
                    } catch (IOException | ChartsUnavailableException failure) {
                        Background.onUi(display, () -> fail(failure.getMessage()));
                        return;
                    }
                    for (IFile own : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                        own.refreshLocal(IResource.DEPTH_ZERO, monitor);
                    }
                })
                .schedule();
    }

    private void fail(String message) {
        if (!owner.isDisposed()) {
            teller.accept(ViewProblems.error(model.get(), message));
        }
    }

    private static boolean endsWith(String name, String ending) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + ending);
    }
}
