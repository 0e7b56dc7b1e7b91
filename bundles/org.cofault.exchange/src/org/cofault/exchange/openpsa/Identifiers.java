package org.cofault.exchange.openpsa;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.exchange.common.FreshNames;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.query.Systems;

/** Gives each element of a model a unique name that XML and Open-PSA allow. Names that are allowed stay. */
final class Identifiers {
    /** Latin, Greek, Cyrillic and Chinese letters that every edition of XML allows. */
    private static final String LETTERS =
            "A-Za-z_\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\xFF\\x{3B1}-\\x{3C9}\\x{410}-\\x{44F}\\x{4E00}-\\x{9FA5}";

    private static final Pattern FORBIDDEN = Pattern.compile("[^-0-9" + LETTERS + "]+|^-|-$|(?<=-)-");

    private final Map<NamedElement, String> names = new HashMap<>();
    private final FreshNames fresh;

    Identifiers(SystemInstance model) {
        fresh = new FreshNames(Systems.declared(model, NamedDeclaration.class).stream()
                .map(NamedDeclaration::getName)
                .toList());
    }

    static String safe(String name) {
        String safe = FORBIDDEN.matcher(name).replaceAll("_");
        return safe.isEmpty() || Character.isDigit(safe.charAt(0)) ? "_" + safe : safe;
    }

    String of(NamedElement element) {
        return names.computeIfAbsent(element, key -> {
            String safe = safe(key.getName());
            return safe.equals(key.getName()) || key instanceof SystemInstance ? safe : fresh.claim(safe);
        });
    }

    /** A name for something that the model has no name for. */
    String claim(String wanted) {
        return fresh.claim(safe(wanted));
    }

    /** The definition of an element, labelled with its description and with its name if that had to change. */
    Tag define(String tag, NamedElement element) {
        return Tag.named(tag, of(element)).labelled(label(element));
    }

    String label(NamedElement element) {
        return Stream.of(of(element).equals(element.getName()) ? null : element.getName(), element.getDescription())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(": "));
    }
}
