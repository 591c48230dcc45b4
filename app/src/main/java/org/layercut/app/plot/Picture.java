package org.layercut.app.plot;

import java.util.List;
import org.layercut.instances.Instance;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.pdtsp.RouteInstance;
import org.layercut.instances.steiner.TreeInstance;

/** The pictures of one instance, as SVG. */
public interface Picture {
  static Picture of(Instance instance) {
    if (instance instanceof DroneInstance drone) {
      return new DronePicture(drone);
    }
    if (instance instanceof HubInstance hubs) {
      return new HubPicture(hubs);
    }
    if (instance instanceof InventoryInstance inventory) {
      return new InventoryPicture(inventory);
    }
    if (instance instanceof UflInstance facilities) {
      return new FacilityPicture(facilities);
    }
    if (instance instanceof TreeInstance tree) {
      return new TreePicture(tree);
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
