package org.cofault.exchange.bayes;

import java.util.List;

/** The files that a Bayesian network is written to. */
public enum NetworkFormat {
    /** The interchange format XMLBIF 0.3. */
    XMLBIF(".xmlbif"),
    /** The format of GeNIe and SMILE. */
    XDSL(".xdsl");

    private final String extension;

    NetworkFormat(String extension) {
        this.extension = extension;
    }

    /** In lower case, with the dot. */
    public String extension() {
        return extension;
    }

    String write(String name, String comment, List<Variable> variables) {
        NetworkWriter writer = new NetworkWriter(name, comment, variables);
        return this == XMLBIF ? writer.xmlBif() : writer.xdsl();
    }
}
