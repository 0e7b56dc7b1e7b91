package org.cofault.dsl.ide.services;

import java.util.List;

/** One way to mend a problem. */
public record Fix(String label, List<Edit> edits) {}
