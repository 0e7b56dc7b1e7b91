package org.cofault.ui.editor.internal.text;

/** Eclipse's pop-ups read their text as HTML. */
final class Markup {
    private Markup() {}

    /** The markup that shows this plain text, with its lines and indents. */
    static String of(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("  ", "&#160;&#160;")
                .replaceAll("\\R", "<br>");
    }
}
