package org.layercut.instances.steiner;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.layercut.instances.Api;
import org.layercut.instances.Solution;
import org.layercut.instances.io.Json;

/**
 * A tree, in ids from 1.
 *
 * @param vertices all that it holds; a single one is a tree too
 * @param edges each a pair of ids, in either order
 * @param hubs the vertices that are hubs; only a hub Steiner tree has any
 */
@Api
public record SteinerTree(List<Integer> vertices, List<List<Integer>> edges, List<Integer> hubs)
    implements Solution {
  public SteinerTree {
    vertices = List.copyOf(vertices);
    edges = edges.stream().map(List::copyOf).toList();
    hubs = List.copyOf(hubs);
  }

  @Override
  public Map<String, Object> fields() {
    return Json.object("vertices", vertices, "edges", edges, "hubs", hubs);
  }

  @Override
  public String toString() {
    return (edges.isEmpty()
            ? "vertices " + vertices
            : "edges "
                + edges.stream()
                    .map(pair -> pair.get(0) + "-" + pair.get(1))
                    .collect(Collectors.joining(" ")))
        + (hubs.isEmpty() ? "" : "; hubs " + hubs);
  }
}
