package org.layercut.instances.hub;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemProvider;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.Solution;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** Internal. The files of facility location. */
public final class UflFamily implements ProblemProvider, InstanceFormat {
  private static final Setting<Long> FACILITIES =
      Setting.whole("facilities", 1, 2000, "Candidate facilities (default: as many as customers).");
  private static final int MOST = 1_000_000;

  @Override
  public List<Problem> problems() {
    return List.of(Problem.UFL);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(this);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of();
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(HubGenerator.NODES, FACILITIES, HubGenerator.SIDE);
  }

  /** Points in a square; a facility costs from one to three times the side. */
  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Random random = Seeds.forGenerator(seed);
    int n = settings.get(HubGenerator.NODES).orElse(HubGenerator.DEFAULT_NODES).intValue();
    int m = settings.get(FACILITIES).orElse((long) n).intValue();
    Sites sites = HubGenerator.sites(n + m, settings, random);
    double side = settings.get(HubGenerator.SIDE).orElse(150.0);
    return new UflInstance(
        "ufl-s" + seed,
        DoubleStream.generate(() -> Math.rint(side * (1 + 2 * random.nextDouble())))
            .limit(m)
            .toArray(),
        Tables.of(n, m, (j, i) -> Math.rint(sites.distance(j, n + i))));
  }

  @Override
  public String write(Instance instance, boolean json) {
    Facilities own = Facilities.of((UflInstance) instance);
    return JsonInstance.write(
        Problem.UFL, Json.object("openingCosts", own.opening(), "servingCosts", own.serving()));
  }

  @Override
  public Picture picture(Instance instance) {
    return new FacilityPicture((UflInstance) instance);
  }

  @Override
  public Solution solution(Instance instance, JsonValue fields) {
    return new Allocation(fields.get("assignment").ids());
  }

  @Override
  public String name() {
    return "orlib";
  }

  @Override
  public String description() {
    return "OR-Library's warehouse files, without their capacities and demands";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.numericStart(3);
    return start.size() == 3 && start.get(0).length == 2 && start.get(1).length == 2;
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = new Numbers(text, "the costs", 1);
    // The largest files have this word in place of a number.
    text.lines()
        .filter(line -> !line.text().equalsIgnoreCase("EOF"))
        .forEachOrdered(
            line ->
                numbers.append(
                    new TextFile.Line(
                        line.number(), line.text().replaceFirst("(?i)^capacity", "-1"))));
    int m = numbers.count(0, "the number of facilities", MOST);
    int n = numbers.count(1, "the number of customers", MOST);
    numbers.requireSize(2 + 2L * m + n * (m + 1L), m + " facilities and " + n + " customers");
    double demand =
        IntStream.range(0, n).mapToDouble(j -> numbers.get(2 + 2 * m + j * (m + 1))).sum();
    FileMessages.convention(text, "capacities", "ignored");
    IntStream.range(0, m)
        .map(i -> 2 + 2 * i)
        // Uncapacitated files write 0 or a word in place of a capacity.
        .filter(k -> numbers.get(k) > 0 && numbers.get(k) < demand)
        .findFirst()
        .ifPresent(
            k ->
                text.warn(
                    numbers.line(k),
                    "the capacities are dropped, although "
                        + Decimals.exact(numbers.get(k))
                        + " is under the demand of "
                        + Decimals.exact(demand)
                        + "; ufl has none, and layercut has no capacitated facility location"));
    return text.blame(
        1,
        () ->
            new UflInstance(
                text.stem(),
                IntStream.range(0, m).mapToDouble(i -> numbers.get(3 + 2 * i)).toArray(),
                Tables.of(n, m, (j, i) -> numbers.get(3 + 2 * m + j * (m + 1) + i))));
  }

  @Override
  public Instance read(JsonInstance document) {
    document.allowOnly(List.of("openingCosts", "servingCosts"));
    JsonValue root = document.root();
    double[] opening = root.get("openingCosts").numbers();
    double[][] serving = root.get("servingCosts").table(opening.length);
    return document
        .text()
        .blame(root.line(), () -> new UflInstance(document.name(), opening, serving));
  }
}
