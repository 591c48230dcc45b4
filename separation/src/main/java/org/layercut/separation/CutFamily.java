package org.layercut.separation;

import org.layercut.instances.Api;

/**
 * A family of inequalities, as the command {@code list} shows it and {@code --cuts} selects it.
 *
 * @param name what users type, such as {@code two-cycle}; also the {@link Row#family} of its cuts
 * @param description what the inequalities say, in one line
 * @param source where they were published: author, year and equation
 */
@Api
public record CutFamily(String name, String description, String source) {}
