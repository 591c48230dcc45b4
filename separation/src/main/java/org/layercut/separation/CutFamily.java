package org.layercut.separation;

/**
 * A family of inequalities, as {@code list} and {@code --cuts} know it.
 *
 * @param source author, year and equation
 */
public record CutFamily(String name, String description, String source) {}
