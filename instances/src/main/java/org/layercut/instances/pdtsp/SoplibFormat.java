package org.layercut.instances.pdtsp;

import java.util.List;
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
    List<String[]> start = text.numericStart(2);
    if (start.isEmpty()) {
      return false;
    }
    long words = text.wordCount();
    long side = (long) Math.sqrt((double) words);
    long width = start.get(start.get(0).length == 1 ? start.size() - 1 : 0).length;
    // A damaged matrix still has about as many numbers as its first row promises, or its marks.
    return (side > 1
            && (words == side * side
                || (words == side * side + 1 && Decimals.parse(start.get(0)[0]) == (double) side)))
        || (width > 1 && Math.abs(words - width * width) <= width + 1)
        || (Decimals.parse(
                    start.get(0).length == 1 ? start.get(start.size() - 1)[0] : start.get(0)[0])
                == 0
            && text.lines().anyMatch(line -> line.words()[0].equals("-1")));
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
    boolean rowsAreLines =
        numbers.line(first) == numbers.line(first + n - 1)
            && numbers.line(first + n - 1) < numbers.line(first + n);
    if (!rowsAreLines
        && IntStream.range(0, n).mapToDouble(i -> numbers.get(first + i * n + i)).distinct().count()
            > 2) {
      text.warn(
          1,
          "the numbers make a square, but its rows are not the lines and its diagonal varies; if they are points, save them as a CSV with the header x,y");
    }
    RouteBuilder builder =
        SopMatrix.read(text, numbers, first, IntStream.rangeClosed(1, n).toArray());
    boolean tour =
        problem.equals(Optional.of(Problem.TSP)) && !SopMatrix.hasMarks(numbers, first, n);
    return Variants.build(builder.closed(tour), problem, options.settings());
  }
}
