package org.cofault.design.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.resource.Resource;

/** Stands before a session's save, so that text and diagrams are saved together or not at all. */
final class SaveGuard {
    private static final String TITLE = "Diagram Not Saved";

    private SaveGuard() {}

    /** The resources that may go on to be saved. Empty if none may, and then the user is told why. */
    static Optional<List<Resource>> admit(Iterable<?> resources) {
        List<Resource> admitted = new ArrayList<>();
        for (Object resource : resources) {
            if (!(resource instanceof SharedText shared)) {
                admitted.add((Resource) resource);
                continue;
            }
            Optional<String> text = Optional.empty();
            try {
                text = shared.isModified() || !shared.syntaxFaults().isEmpty() ? shared.changedText() : text;
                Optional<String> obstacle = text.isPresent() ? shared.obstacle() : Optional.empty();
                if (obstacle.isPresent()) {
                    refuse(obstacle.get(), shared.file(), text);
                    return Optional.empty();
                }
            } catch (IOException e) {
                refuse(e.getMessage(), shared.file(), text);
                return Optional.empty();
            }
            if (text.isPresent()) {
                admitted.add(shared);
            } else {
                // Sirius would wait for the file to change, and take the next edit of the text for its own.
                shared.setModified(false);
            }
        }
        return Optional.of(admitted);
    }

    /** Offers to keep unsaved changes that newer text is about to replace. Sirius's own question does not name them. */
    static void rescue(SharedText shared) {
        try {
            if (shared.isModified() && shared.file().exists() && shared.isStale()) {
                shared.changedText()
                        .ifPresent(text -> offerCopy(
                                "Diagram Changes Replaced",
                                "The newer text of " + shared.file().getName()
                                        + " has replaced unsaved changes in the diagram.",
                                shared.file(),
                                text));
            }
        } catch (IOException e) {
            Notice.show(TITLE, e.getMessage());
        }
    }

    /** Says why the diagrams of a file that has gone are closing, and offers to keep their unsaved changes. */
    static void reportLoss(SharedText shared) {
        String title = "Diagrams Closed";
        String reason = shared.file().getName() + " was deleted, moved or renamed.";
        try {
            shared.changedText()
                    .ifPresentOrElse(
                            text -> offerCopy(title, reason, shared.file(), text), () -> Notice.show(title, reason));
        } catch (IOException e) {
            Notice.show(title, reason + " " + e.getMessage());
        }
    }

    private static void refuse(String reason, IFile file, Optional<String> text) {
        text.ifPresentOrElse(version -> offerCopy(TITLE, reason, file, version), () -> Notice.show(TITLE, reason));
    }

    private static void offerCopy(String title, String reason, IFile file, String text) {
        IFile copy = freeSibling(file);
        Notice.offer(
                title,
                reason + "\n\nThe diagram's version can be kept as " + copy.getName() + ".",
                "Save a Copy",
                () -> {
                    try {
                        copy.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
                    } catch (CoreException e) {
                        Notice.show(TITLE, e.getMessage());
                    }
                });
    }

    private static IFile freeSibling(IFile file) {
        String stem = file.getFullPath().removeFileExtension().lastSegment() + "-diagram";
        String name = stem + ".mss";
        for (int number = 2; file.getParent().findMember(name) != null; number++) {
            name = stem + number + ".mss";
        }
        return file.getParent().getFile(IPath.fromOSString(name));
    }
}
