package org.layercut.separation;

import org.layercut.instances.Api;

/**
 * A family of inequalities, as {@code list} and {@code --cuts} know it.
 *
 * @param source author, year and equation
 */
@Api
public record CutFamily(String name, String description, String source) {}
