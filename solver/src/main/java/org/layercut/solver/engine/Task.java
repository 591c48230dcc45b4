package org.layercut.solver.engine;

import java.util.List;
import java.util.function.Predicate;
import org.layercut.model.CutSource;
import org.layercut.model.Program;

/**
 * A formulated instance, ready for the engines.
 *
 * @param enabled whether a cut family is on, by name
 */
public record Task(
    Program program, List<CutSource> cutSources, Predicate<String> enabled, Encoding encoding) {}
