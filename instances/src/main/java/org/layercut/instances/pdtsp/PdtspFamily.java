package org.layercut.instances.pdtsp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.io.Family;
import org.layercut.instances.io.InstanceFormat;
import org.layercut.instances.io.JsonInstances;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Internal. The files of the m-PDTSP, SOP and TSP. */
public final class PdtspFamily implements Family {
  @Override
  public Set<Problem> problems() {
    return Set.of(Problem.MPDTSP, Problem.SOP, Problem.TSP);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(
        new JsonInstances(problems(), JsonFormat::read),
        new DumitrescuFormat(),
        new SoplibFormat(),
        new TsplibFormat());
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Variants.CAPACITY);
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return PdtspGenerator.SETTINGS;
  }

  @Override
  public Instance generate(Problem problem, Settings settings, long seed) {
    return PdtspGenerator.generate(problem, settings, seed);
  }

  /** A LIFO instance without its stack. */
  @Override
  public Optional<Instance> derive(
      Source source, TextFile text, Optional<Problem> problem, Settings settings) {
    return problem.equals(Optional.of(Problem.MPDTSP))
            && source.read(Optional.empty()) instanceof RouteInstance routes
            && routes.problem() == Problem.TSPPDL
        ? Optional.of(routes.stops())
        : Optional.empty();
  }

  @Override
  public String write(Instance instance, boolean json) {
    PdtspInstance pdtsp = (PdtspInstance) instance;
    return json
        ? JsonInstances.write(pdtsp.problem(), JsonFormat.fields(pdtsp))
        : TsplibWriter.write(pdtsp);
  }
}
