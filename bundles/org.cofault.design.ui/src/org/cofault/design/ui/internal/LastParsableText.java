package org.cofault.design.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.cofault.model.io.TextFiles;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.osgi.framework.FrameworkUtil;

/** The last text without syntax errors of each drawn file. It is kept in the workspace, so it outlasts a restart. */
final class LastParsableText {
    private LastParsableText() {}

    static Optional<String> recall(URI file) throws IOException {
        return Files.exists(place(file)) ? Optional.of(Files.readString(place(file))) : Optional.empty();
    }

    static void remember(URI file, String text) throws IOException {
        TextFiles.writeAtomically(place(file), text.getBytes(StandardCharsets.UTF_8));
    }

    private static Path place(URI file) {
        UUID name = UUID.nameUUIDFromBytes(file.toPlatformString(true).getBytes(StandardCharsets.UTF_8));
        return Platform.getStateLocation(FrameworkUtil.getBundle(LastParsableText.class))
                .append(name + ".txt")
                .toPath();
    }
}
