package org.cofault.exchange.openpsa;

/**
 * A named event, parameter or group.
 *
 * @param name unique among its kind: the path of a private definition, else its plain name
 * @param scope the path of its fault tree and components, each with a dot after it
 */
record Definition(Element element, String name, String scope) {
    /** The tag that refers to it, such as {@code gate}. */
    String kind() {
        return element.tag().replace("define-", "");
    }

    @Override
    public String toString() {
        return "'" + name + "'";
    }
}
