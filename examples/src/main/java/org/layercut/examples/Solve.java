package org.layercut.examples;

import java.nio.file.Path;
import org.layercut.instances.Instance;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** Solves the instance in the file that the first argument names. */
public final class Solve {
  private Solve() {}

  public static void main(String[] args) {
    Instance instance = Layercut.read(Path.of(args[0]));
    Result result = Layercut.solve(instance, Options.method("auto").withTimeLimit(60));
    System.out.println(result);
  }
}
