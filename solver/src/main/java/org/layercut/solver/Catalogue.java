package org.layercut.solver;

import java.util.List;
import java.util.ServiceLoader;
import org.layercut.instances.Problem;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.separation.CutFamily;

/** Every method on the class path. */
public final class Catalogue {
  private final List<Method> methods;

  private Catalogue(List<Method> methods) {
    this.methods = methods;
  }

  public static Catalogue load() {
    return new Catalogue(
        ServiceLoader.load(MethodProvider.class).stream()
            .flatMap(provider -> provider.get().methods().stream())
            .toList());
  }

  public List<Method> methods() {
    return methods;
  }

  public List<Method> methods(Problem problem) {
    return methods.stream().filter(method -> method.info().problems().contains(problem)).toList();
  }

  /** Finds a method by its name or by the paper's spelling, such as CUTR* or LCUTR+. */
  public Method find(Problem problem, String name) {
    return Names.choose("method", plain(name), methods(problem), method -> method.info().name());
  }

  /** Whether {@link #find} would find a method. */
  public boolean has(Problem problem, String name) {
    return methods(problem).stream()
        .anyMatch(method -> method.info().name().equalsIgnoreCase(plain(name)));
  }

  private static String plain(String name) {
    return name.strip()
        .replace("_", "")
        .replace("*+", "+*")
        .replace("+", "-plus")
        .replace("*", "-star");
  }

  public List<Setting<?>> settings() {
    return methods.stream().flatMap(method -> method.settings().stream()).distinct().toList();
  }

  public List<CutFamily> cutFamilies() {
    return methods.stream().flatMap(method -> method.cutFamilies().stream()).distinct().toList();
  }
}
