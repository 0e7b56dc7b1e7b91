package org.cofault.exchange.openpsa;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.Limits;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;

/** Replaces each XInclude by what it names. Only files in or below the folder of the outermost file are opened. */
final class Includes {
    /** The tag that the parser gives to an XInclude, whatever its prefix. */
    static final String TAG = "xi:include";

    private static final Pattern NOT_RELATIVE = Pattern.compile("(?s)(/|[A-Za-z][A-Za-z0-9+.-]*:).*");
    private static final Pattern ALL_DEFINITIONS = Pattern.compile("xpointer\\(/?(opsa-mef|\\*)/\\*\\)");
    private static final int MOST_INCLUDES = 10_000;

    private final Charset encoding;
    private final Consumer<Path> observer;
    private final Notes notes;
    private final Map<Path, byte[]> contents = new HashMap<>();
    private final Set<Path> open = new HashSet<>();
    private int count;
    private long size;

    Includes(Charset encoding, Consumer<Path> observer, Notes notes) {
        this.observer = observer;
        this.encoding = encoding;
        this.notes = notes;
    }

    /** The files that have been included. */
    Map<Path, byte[]> contents() {
        return contents;
    }

    void expand(Element root) {
        expand(root, root.location().file(), 0);
    }

    private void expand(Element parent, String outermost, int depth) {
        List<Element> expanded = new ArrayList<>();
        for (Element child : parent.children()) {
            expanded.addAll(expanded(child, outermost, depth + 1));
        }
        parent.children().clear();
        parent.children().addAll(expanded);
    }

    private List<Element> expanded(Element element, String outermost, int depth) {
        if (depth > Limits.NESTING) {
            throw element.limit(Codes.NESTING_TOO_DEEP, Limits.TOO_DEEP);
        }
        if (!element.is(TAG)) {
            expand(element, outermost, depth);
            return List.of(element);
        }
        Path file = target(element, Path.of(outermost).toAbsolutePath().getParent());
        if (!open.add(file)) {
            throw element.fault(Codes.CYCLE, "'" + element.attribute("href") + "' includes itself.");
        }
        try {
            Element root = parse(file, element);
            if (!root.is("opsa-mef") && element.attribute("xpointer", null) != null) {
                throw element.unsupported("'" + file + "' has no <opsa-mef> to point into. Remove the xpointer.");
            }
            List<Element> found = expanded(root, outermost, depth + (root.is(TAG) ? 1 : 0));
            return root.is("opsa-mef") ? root.children() : found;
        } finally {
            open.remove(file);
        }
    }

    private Element parse(Path file, Element include) {
        DecodedText text;
        try {
            byte[] content = TextFiles.readBytes(file);
            size += content.length;
            if (++count > MOST_INCLUDES || size > Limits.FILE_SIZE) {
                throw include.limit(
                        Codes.FILE_TOO_LARGE,
                        "A model may include " + MOST_INCLUDES + " files and " + (Limits.FILE_SIZE >> 20)
                                + " MB in all. Include each file once.");
            }
            contents.put(file, content);
            text = TextFiles.decodeXml(content, encoding);
        } catch (UnreadableFileException e) {
            throw new Fault(e.problem(file.toString()));
        }
        notes.addFile(file.toString());
        text.warning(file.toString()).ifPresent(notes::add);
        return XmlParser.parse(file.toString(), text.text(), notes);
    }

    private Path target(Element include, Path folder) {
        checkForm(include);
        String href = include.attribute("href");
        String path = unescaped(href).replace('\\', '/');
        if (NOT_RELATIVE.matcher(path).matches()) {
            throw outside(include, "is a URL or an absolute path");
        }
        try {
            Path file = Path.of(include.location().file()).resolveSibling(path).normalize();
            boolean inside = file.toAbsolutePath().normalize().startsWith(folder.normalize());
            if (inside) {
                observer.accept(file);
            }
            if (!inside || !file.toRealPath().startsWith(folder.toRealPath())) {
                throw outside(include, "leads to another folder");
            }
            if (!Files.isRegularFile(file)) {
                throw include.fault(Codes.UNREADABLE_FILE, "'" + href + "' is not a file, so it cannot be included.");
            }
            return file;
        } catch (IOException | InvalidPathException e) {
            throw include.fault(
                    Codes.UNREADABLE_FILE, "The included file '" + href + "' does not exist or cannot be reached.");
        }
    }

    private static void checkForm(Element include) {
        if (!include.attribute("parse", "xml").equals("xml")) {
            throw include.unsupported("Only XML can be included. Remove the attribute 'parse'.");
        }
        String pointer = include.attribute("xpointer", null);
        if (pointer != null && !ALL_DEFINITIONS.matcher(pointer).matches()) {
            throw include.unsupported("A file is included whole. Remove the xpointer '" + pointer + "'.");
        }
        for (Element child : include.children()) {
            if (!child.tag().matches("(.*:)?fallback")) {
                throw child.fault(Codes.SYNTAX, child + " cannot stand in " + include + ".");
            }
        }
    }

    /** A percent sign that starts no escape stands for itself. */
    private static String unescaped(String href) {
        String escaped = href.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    }

    private static Fault outside(Element include, String fact) {
        return include.fault(
                Codes.EXTERNAL_REFERENCE,
                "'" + include.attribute("href") + "' " + fact + ", and is not opened. Put the file in or below the"
                        + " model's folder and give its relative path, or add it with --with.");
    }
}
