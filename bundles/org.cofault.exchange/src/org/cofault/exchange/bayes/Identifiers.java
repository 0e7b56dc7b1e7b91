package org.cofault.exchange.bayes;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names that every tool accepts: an ASCII letter, then letters, digits and _, unique in any letter case. */
final class Identifiers {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    static String safe(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("^\\W+|\\W+$", "")
                .replaceAll("\\W+", "_");
        return plain.matches("[A-Za-z].*") ? plain : "n_" + plain;
    }

    String claim(String name) {
        String wanted = safe(name);
        String id = wanted;
        while (!taken.add(id.toLowerCase(Locale.ROOT))) {
            id = wanted + "_" + (counts.merge(wanted, 1, Integer::sum) + 1);
        }
        return id;
    }
}
