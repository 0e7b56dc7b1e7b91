package org.cofault.dsl.ide.services;

/**
 * A stretch of some file.
 *
 * @param text all of the file, as it was read
 */
public record Place(String file, String text, Region region) {}
