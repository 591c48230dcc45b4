package org.layercut.bounding.paths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;

/**
 * Prices ng-paths with fixed neighbourhoods and true resources, by labelling with dominance
 * (Baldacci, Mingozzi and Roberti 2011). At most 63 items.
 */
public final class NgPaths extends PathDual {
  private record Partial(int site, long memory, Label label, @Nullable Partial parent) {}

  private final StateModel model;
  private final long[] neighbourhoods;
  private final DoubleConsumer listener;
  private final Deadline deadline;

  /** A neighbourhood is the set of items that are remembered at a place. */
  public NgPaths(
      StateModel model,
      long[] neighbourhoods,
      double typical,
      DoubleConsumer listener,
      Deadline deadline) {
    super(model.items(), model.largestCost(), typical);
    this.model = model;
    this.neighbourhoods = neighbourhoods;
    this.listener = listener;
    this.deadline = deadline;
  }

  @Override
  protected void found(double value) {
    listener.accept(value);
  }

  @Override
  protected Priced shortest(double[] prizes) {
    List<Partial> layer = List.of(new Partial(0, 0, new Label().set(0, model.start(), 0), null));
    for (int step = 0; step <= model.items(); step++) {
      layer = advance(layer, step, prizes);
    }
    Partial best =
        Collections.min(layer, Comparator.comparingDouble(partial -> partial.label.cost));
    Ints items = new Ints();
    for (Partial partial = best; partial != null; partial = partial.parent) {
      items.add(model.item(partial.site));
    }
    return new Priced(best.label.cost, items.toArray());
  }

  private List<Partial> advance(List<Partial> layer, int step, double[] prizes) {
    List<List<Partial>> bySite =
        Stream.<List<Partial>>generate(ArrayList::new).limit(model.sites()).toList();
    int[] heads = new int[model.sites()];
    Label label = new Label();
    int count = 0;
    int listed = -1;
    for (Partial from : layer) {
      if (from.site != listed) {
        deadline.check();
        listed = from.site;
        count = model.successors(step, listed, heads);
      }
      for (int k = 0; k < count; k++) {
        int item = model.item(heads[k]);
        if ((from.memory >>> item & 1) == 0
            && model.move(
                step,
                listed,
                heads[k],
                label.set(from.label.cost - prizes[item], from.label.resource, from.label.spare))) {
          add(
              bySite.get(heads[k]),
              heads[k],
              (from.memory | 1L << item) & neighbourhoods[model.place(heads[k])],
              label,
              from);
        }
      }
    }
    return bySite.stream().flatMap(List::stream).toList();
  }

  private void add(List<Partial> rivals, int site, long memory, Label label, Partial parent) {
    for (Partial rival : rivals) {
      if ((rival.memory & ~memory) == 0 && model.dominates(rival.label, label)) {
        return;
      }
    }
    rivals.removeIf(rival -> (memory & ~rival.memory) == 0 && model.dominates(label, rival.label));
    rivals.add(
        new Partial(
            site, memory, new Label().set(label.cost, label.resource, label.spare), parent));
  }
}
