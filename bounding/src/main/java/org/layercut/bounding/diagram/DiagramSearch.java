package org.layercut.bounding.diagram;

import org.layercut.instances.support.Deadline;

/**
 * The depth-first search of Castro, Cire and Beck, 6. It fixes or forbids the shortest path's label
 * at the first open position, refines again, and keeps the root's multipliers throughout.
 */
public final class DiagramSearch {
  /** Where the search reports. */
  public interface Observer {
    /** Sequences that cost at least this are of no interest. */
    double cutoff();

    /** A shortest path of some diagram; it may be infeasible. */
    void candidate(int[] sequence);

    /** Nothing that is still open costs less than this. */
    void bound(double value);
  }

  private final Refiner refiner;
  private final SequenceCosts costs;
  private final PathValues values;
  private final Observer observer;

  public DiagramSearch(Refiner refiner, SequenceCosts costs, Observer observer, Deadline deadline) {
    this.refiner = refiner;
    this.costs = costs;
    this.observer = observer;
    values = new PathValues(costs, deadline);
  }

  /** Throws {@link Deadline.Expired} unless it gets to the end. */
  public void run(Diagram root) {
    search(root, true);
    observer.bound(Double.POSITIVE_INFINITY);
  }

  private void search(Diagram start, boolean holdsAllThatIsOpen) {
    Diagram diagram = start;
    while (true) {
      diagram = refiner.refine(diagram, costs, observer.cutoff());
      PathValues.Shortest shortest = values.shortest(diagram);
      if (shortest.cost() >= observer.cutoff()) {
        return;
      }
      observer.candidate(shortest.labels());
      if (holdsAllThatIsOpen) {
        observer.bound(shortest.cost());
      }
      int position = firstOpenPosition(diagram);
      if (position == diagram.positions() || shortest.cost() >= observer.cutoff()) {
        return;
      }
      int chosen = shortest.labels()[position];
      search(diagram.restricted(position, label -> label == chosen), false);
      diagram = diagram.restricted(position, label -> label != chosen);
    }
  }

  private static int firstOpenPosition(Diagram diagram) {
    int position = 0;
    while (position < diagram.positions() && diagram.layer(position).arcs() == 1) {
      position++;
    }
    return position;
  }
}
