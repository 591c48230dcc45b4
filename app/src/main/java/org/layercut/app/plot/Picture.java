package org.layercut.app.plot;

import java.util.List;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.pdtsp.RouteInstance;
import org.layercut.solver.engine.Link;

/** The pictures of one instance, as SVG. */
public interface Picture {
  static Picture of(Instance instance) {
    if (instance instanceof DroneInstance drone) {
      return new DronePicture(drone);
    }
    return new RoutePicture(((RouteInstance) instance).stops());
  }

  /** The instance alone. */
  String instance();

  /** A feasible solution. */
  String solution(Solution solution, String caption);

  /** An LP solution. */
  String fractional(List<Link> links, String caption);
}
