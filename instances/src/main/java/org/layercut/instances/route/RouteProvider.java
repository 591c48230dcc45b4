package org.layercut.instances.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.layercut.instances.Instance;
import org.layercut.instances.ProblemProvider;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.picture.Picture;

/** The solutions and pictures of problems whose instances are {@link RouteInstance}s. */
public interface RouteProvider extends ProblemProvider {
  @Override
  default Solution solution(Instance instance, JsonValue fields) {
    return new Route(fields.get("route").ids());
  }

  /** A TSPLIB tour starts anywhere and need not repeat its first node. */
  @Override
  default Solution tour(Instance instance, List<Integer> ids) {
    List<Integer> nodes = new ArrayList<>(ids);
    if (instance instanceof RouteInstance routes && routes.stops().closed()) {
      int depot = routes.stops().id(0);
      if (nodes.size() > 1 && nodes.get(0).equals(nodes.get(nodes.size() - 1))) {
        nodes.remove(nodes.size() - 1);
      }
      if (nodes.contains(depot)) {
        Collections.rotate(nodes, -nodes.indexOf(depot));
        nodes.add(depot);
      }
    }
    return new Route(nodes);
  }

  @Override
  default Picture picture(Instance instance) {
    return new RoutePicture(((RouteInstance) instance).stops());
  }
}
