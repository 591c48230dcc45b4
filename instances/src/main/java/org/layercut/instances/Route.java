package org.layercut.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Node ids in visiting order. A closed tour repeats its depot at the end. */
@Api
public record Route(List<Integer> nodes) implements Solution {
  public Route {
    nodes = List.copyOf(nodes);
  }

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
