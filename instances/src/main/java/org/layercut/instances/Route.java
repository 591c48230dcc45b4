package org.layercut.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A solution that is an order of visits. In JSON it is {@code "route": [1, 3, 2, 1]}.
 *
 * @param nodes ids in visiting order, as in the file or else from 1; a closed tour repeats its
 *     depot at the end
 */
@Api
public record Route(List<Integer> nodes) implements Solution {
  public Route {
    nodes = List.copyOf(nodes);
  }

  /** The route through these ids. They are not the node numbers from 0 that arrays use. */
  public static Route of(int... nodes) {
    return new Route(Arrays.stream(nodes).boxed().toList());
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("route", nodes);
  }

  @Override
  public String toString() {
    return nodes.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
