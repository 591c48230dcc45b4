package org.layercut.solver.pdtsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.support.Setting;
import org.layercut.model.pdtsp.PdtspFormulation;
import org.layercut.separation.CutFamily;
import org.layercut.solver.Formulation;
import org.layercut.solver.Method;
import org.layercut.solver.Run;
import org.layercut.solver.route.Routing;

/**
 * The short way to a {@link Formulation} of the m-PDTSP, SOP and TSP. It gets their preprocessing
 * and heuristics, and can switch on all their cut families.
 *
 * @param info its line in {@code list}
 * @param formulation its blocks
 * @param switchedOn the families that are on by default, beyond those that the formulation requires
 */
@Api
public record FormulationMethod(
    Method.Info info, PdtspFormulation formulation, List<CutFamily> switchedOn) implements Method {

  /**
   * A catalogue entry for a formulation of one's own. The families that it offers and names here
   * can be switched with {@code --cuts}.
   */
  public static FormulationMethod of(
      String name,
      String description,
      String source,
      PdtspFormulation formulation,
      CutFamily... switchedOn) {
    return new FormulationMethod(
        new Method.Info(
            name,
            Method.Kind.FORMULATION,
            Set.of(Problem.MPDTSP, Problem.SOP, Problem.TSP),
            description,
            source),
        formulation,
        List.of(switchedOn));
  }

  @Override
  public Optional<Formulation<?>> model() {
    return Optional.of(method());
  }

  @Override
  public List<Setting<?>> settings() {
    return method().settings();
  }

  @Override
  public List<CutFamily> cutFamilies() {
    return method().cutFamilies();
  }

  @Override
  public void solve(Instance instance, Run run) {
    method().solve(instance, run);
  }

  @Override
  public void bound(Instance instance, Run run) {
    method().bound(instance, run);
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    method().export(instance, run, file);
  }

  Formulation<Routing> method() {
    return Formulated.of(info, formulation, switchedOn);
  }
}
