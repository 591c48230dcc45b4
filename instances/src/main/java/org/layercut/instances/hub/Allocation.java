package org.layercut.instances.hub;

import java.util.List;
import java.util.Map;
import org.layercut.instances.Api;
import org.layercut.instances.Solution;
import org.layercut.instances.io.Json;

/**
 * A solution of facility location. A facility is open if it has a customer.
 *
 * @param assignment by customer, the id of its facility, from 1
 */
@Api
public record Allocation(List<Integer> assignment) implements Solution {
  public Allocation {
    assignment = List.copyOf(assignment);
  }

  /** The ids of the open facilities, in rising order. */
  public List<Integer> open() {
    return assignment.stream().distinct().sorted().toList();
  }

  @Override
  public Map<String, Object> fields() {
    return Json.object("open", open(), "assignment", assignment);
  }

  @Override
  public String toString() {
    return "open " + open() + "; assignment " + assignment;
  }
}
