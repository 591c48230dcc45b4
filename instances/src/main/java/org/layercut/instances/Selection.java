package org.layercut.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A solution that is a subset, such as the items of a knapsack. In JSON it is {@code "selected":
 * [2, 5]}.
 *
 * @param ids of what is chosen, from 1; they are kept sorted and without repeats
 */
@Api
public record Selection(List<Integer> ids) implements Solution {
  static final String FIELD = "selected";

  public Selection {
    ids = ids.stream().sorted().distinct().toList();
  }

  /** The selection of these ids, which count from 1. */
  public static Selection of(int... ids) {
    return new Selection(Arrays.stream(ids).boxed().toList());
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of(FIELD, ids);
  }

  @Override
  public String toString() {
    return ids.isEmpty()
        ? "nothing"
        : ids.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
