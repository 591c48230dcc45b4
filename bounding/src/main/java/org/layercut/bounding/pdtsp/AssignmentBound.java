package org.layercut.bounding.pdtsp;

import org.layercut.instances.support.Bits;

/** Every node that is still to be left or entered costs its dual in the assignment relaxation. */
public final class AssignmentBound implements CompletionBound {
  private final double[] leave;
  private final double[] enter;
  private final double margin;
  private double unvisited;
  private double passed;

  public AssignmentBound(Assignment duals) {
    leave = duals.leave();
    enter = duals.enter();
    margin = duals.margin();
  }

  @Override
  public void enter(long[] visited, int count, long load) {
    unvisited = -margin;
    passed = -margin;
    for (int v = 0; v < leave.length; v++) {
      if (Bits.has(visited, v)) {
        passed += leave[v] + enter[v];
      } else {
        unvisited += leave[v] + enter[v];
      }
    }
  }

  @Override
  public double from(int next) {
    return unvisited - enter[next];
  }

  @Override
  public double upTo(int next) {
    return passed + enter[next];
  }

  @Override
  public double margin() {
    return margin;
  }
}
