package org.layercut.examples.cmst;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.layercut.instances.Instance;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.ProblemProvider;
import org.layercut.instances.ProblemType;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.picture.Sketch;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Reads, generates and draws instances. Writing them and reading solutions come by default. */
public final class CmstProblem implements ProblemProvider {
  private static final Setting<Long> NODES = Setting.whole("nodes", 1, 1000, "Nodes (default 20).");
  private static final Setting<Long> CAPACITY =
      Setting.whole("capacity", 1, 1000, "Nodes on a branch (default 4).");

  @Override
  public List<ProblemType> problems() {
    return List.of(Cmst.TYPE);
  }

  @Override
  public Instance read(JsonInstance file) {
    file.allowOnly(List.of("points", "capacity"));
    return new Cmst(file.name(), file.get("points").table(2), file.get("capacity").id());
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(NODES, CAPACITY);
  }

  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[settings.get(NODES).orElse(20L).intValue()][];
    Arrays.setAll(points, v -> random.ints(2, 0, 100).asDoubleStream().toArray());
    return new Cmst("cmst-" + seed, points, settings.get(CAPACITY).orElse(4L).intValue());
  }

  @Override
  public Picture picture(Instance instance) {
    return () -> Sketch.of(((Cmst) instance).points());
  }
}
