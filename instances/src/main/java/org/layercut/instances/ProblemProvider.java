package org.layercut.instances;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.support.Plain;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/**
 * Brings problems to layercut: their files, generator, solutions and pictures. Their methods come
 * from a {@code MethodProvider}.
 *
 * <p>Name the class in {@code META-INF/services/org.layercut.instances.ProblemProvider}. It needs a
 * public constructor without arguments, which runs often and should do no work. Only {@link
 * #problems} and {@link #read} are required. Every instance that is passed in is of one of the
 * provider's own problems. Bad input is reported by an {@link InputException} of one line.
 */
@Api
public interface ProblemProvider {
  /** A file in the format of another provider. */
  interface Source {
    /**
     * Reads the file with its own provider.
     *
     * @param problem one of that provider's problems; empty for the one that the file describes
     * @return whatever the file holds, which need not be of the problem asked for
     */
    Instance read(Optional<? extends ProblemType> problem);
  }

  /** The problems, whose ids no other provider on the class path may use. */
  List<? extends ProblemType> problems();

  /**
   * Reads layercut's JSON format.
   *
   * @param document a file whose field {@code problem} names one of {@link #problems}
   * @throws InputException if the fields describe no instance
   */
  Instance read(JsonInstance document);

  /** Further file formats, in the order in which they are tried on a file. */
  default List<InstanceFormat> formats() {
    return List.of();
  }

  /** The keys of {@code --set} that the readers use. Any other key is refused. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** The keys of {@code --set} that {@link #generate} uses. Any other key is refused. */
  default List<Setting<?>> generatorSettings() {
    return List.of();
  }

  /**
   * A random instance. Equal arguments must give equal instances, or sweeps cannot be resumed.
   *
   * @param problem one of {@link #problems}
   * @param settings the user's values for {@link #generatorSettings}
   * @throws InputException if the settings contradict each other, and by default
   */
  default Instance generate(ProblemType problem, Settings settings, long seed) {
    throw new InputException("problem " + problem.id() + " has no generator");
  }

  /**
   * The text of a file that reads back as this instance. By default it is JSON with the instance's
   * {@link CustomInstance#fields}.
   *
   * @param json whether it must be JSON; otherwise it may be in any of the {@link #formats}
   */
  default String write(Instance instance, boolean json) {
    if (instance instanceof CustomInstance custom) {
      return JsonInstance.write(custom.type(), Plain.object(custom.fields()));
    }
    throw new InputException("problem " + instance.type().id() + " has no writer");
  }

  /**
   * Reads what {@link Solution#fields} wrote, without checking feasibility. By default that is an
   * {@link ArcSet}, a {@link Selection} or a {@link Route}.
   *
   * @param fields the {@code solution} object of a JSON result
   * @throws InputException if the fields are not those of a solution
   */
  default Solution solution(Instance instance, JsonValue fields) {
    return fields
        .find(ArcSet.FIELD)
        .<Solution>map(ArcSet::read)
        .or(() -> fields.find(Selection.FIELD).map(ids -> new Selection(ids.ids())))
        .or(() -> fields.find("route").map(ids -> new Route(ids.ids())))
        .orElseThrow(() -> fields.error("the solution has no \"arcs\", \"selected\" or \"route\""));
  }

  /**
   * The solution that a TSPLIB tour file stands for; by default the {@link Route} as it is listed.
   *
   * @param ids the file's node ids, without the closing -1
   */
  default Solution tour(Instance instance, List<Integer> ids) {
    return new Route(ids);
  }

  /**
   * What {@code plot} draws.
   *
   * @throws InputException if the instance cannot be drawn, and by default
   */
  default Picture picture(Instance instance) {
    throw new InputException("problem " + instance.type().id() + " has no picture");
  }

  /**
   * Whether the settings ask for one of these problems, whatever the file describes. The provider
   * of another jar is not shown the keys that layercut's own problems have.
   */
  default boolean isImpliedBy(Settings settings) {
    return false;
  }

  /**
   * Makes an instance from another provider's file, as a tree problem can from the costs of a TSP.
   * It is called when the user asks for one of these problems and gives such a file.
   *
   * @param text the file, for messages
   * @return empty if the file is of no use, which is then an error
   */
  default Optional<Instance> derive(Source source, TextFile text, ReadOptions options) {
    return Optional.empty();
  }
}
