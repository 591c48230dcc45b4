package org.layercut.instances.pdtsp;

import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.route.RouteBuilder;
import org.layercut.instances.route.SopMatrix;
import org.layercut.instances.route.Variants;
import org.layercut.instances.support.Decimals;

/** SOPLIB's bare square matrix, with or without its dimension in front. */
public final class SoplibFormat implements InstanceFormat {
  @Override
  public String name() {
    return "soplib";
  }

  @Override
  public String description() {
    return "A bare square matrix in which -1 marks a precedence";
  }

  @Override
  public boolean recognises(TextFile text) {
    return text.lines().limit(1).anyMatch(line -> !Double.isNaN(Decimals.parse(line.words()[0])));
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Optional<Problem> problem = options.problem();
    Numbers numbers = Numbers.of(text, "the matrix");
    int n = (int) Math.sqrt(numbers.size());
    int first = numbers.size() - n * n;
    if (n < 2 || first > 1 || (first == 1 && numbers.get(0) != n)) {
      throw numbers.error(
          numbers.size(),
          "too few or too many numbers for a square matrix: found " + numbers.size());
    }
    if (problem.isEmpty() && !SopMatrix.hasMarks(numbers, first, n)) {
      throw numbers.error(
          0, "a matrix without -1 may mean a path or a tour; give --problem sop or --problem tsp");
    }
    RouteBuilder builder =
        SopMatrix.read(text, numbers, first, IntStream.rangeClosed(1, n).toArray());
    boolean tour =
        problem.equals(Optional.of(Problem.TSP)) && !SopMatrix.hasMarks(numbers, first, n);
    return Variants.build(builder.closed(tour), problem, options.settings());
  }
}
