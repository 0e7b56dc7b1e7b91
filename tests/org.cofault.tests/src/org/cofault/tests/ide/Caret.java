package org.cofault.tests.ide;

import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Region;

/** A text in which a bar marks the caret. */
record Caret(ModelText text, int offset) {
    static Caret in(String marked) {
        return new Caret(new ModelText("m.mss", marked.replace("|", "")), marked.indexOf('|'));
    }

    static ModelText parse(String text) {
        return new ModelText("m.mss", text);
    }

    static String cut(ModelText text, Region region) {
        return text.text().substring(region.offset(), region.end());
    }
}
