package org.layercut.instances.pdtsp;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.route.JsonFormat;
import org.layercut.instances.route.RouteGenerator;
import org.layercut.instances.route.RouteInstance;
import org.layercut.instances.route.RouteProvider;
import org.layercut.instances.route.RouteSheets;
import org.layercut.instances.route.TsplibFormat;
import org.layercut.instances.route.TsplibWriter;
import org.layercut.instances.route.Variants;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Internal. The files of the m-PDTSP, SOP and TSP. */
public final class PdtspFamily implements RouteProvider {
  @Override
  public List<Problem> problems() {
    return List.of(Problem.MPDTSP, Problem.SOP, Problem.TSP);
  }

  @Override
  public Instance read(JsonInstance document) {
    return JsonFormat.read(document);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(
        new RouteSheets(), new DumitrescuFormat(), new SoplibFormat(), new TsplibFormat());
  }

  @Override
  public List<Setting<?>> settings() {
    return RouteSheets.settingsWith(Variants.CAPACITY, DumitrescuFormat.PARTNERS);
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return RouteGenerator.SETTINGS;
  }

  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    return RouteGenerator.generate(Problem.of(problem), settings, seed);
  }

  /** A LIFO instance without its stack. */
  @Override
  public Optional<Instance> derive(Source source, TextFile text, ReadOptions options) {
    return options.problem().equals(Optional.of(Problem.MPDTSP))
            && source.read(Optional.empty()) instanceof RouteInstance routes
            && routes.type() == Problem.TSPPDL
        ? Optional.of(routes.stops())
        : Optional.empty();
  }

  @Override
  public String write(Instance instance, boolean json) {
    PdtspInstance pdtsp = (PdtspInstance) instance;
    return json || !TsplibWriter.holds(pdtsp)
        ? JsonInstance.write(pdtsp.problem(), JsonFormat.fields(pdtsp))
        : TsplibWriter.write(pdtsp);
  }
}
