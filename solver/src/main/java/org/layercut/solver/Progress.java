package org.layercut.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.layercut.instances.Api;
import org.layercut.instances.Solution;

/**
 * A report from a run in progress: it found a better solution or bound, or has something to say.
 *
 * @param message what the method is doing; empty for a plain improvement
 */
@Api
public record Progress(
    double seconds,
    Optional<Solution> solution,
    OptionalDouble objective,
    OptionalDouble lowerBound,
    String message) {}
