package org.layercut.instances.drone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.Instances;
import org.layercut.instances.Route;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.TestFiles;

class DroneInstanceTest {
  private final DroneInstance line =
      DroneInstance.of(
          "line",
          Tables.of(4, 4, (i, j) -> 4 * Math.abs(i - j)),
          Tables.of(4, 4, (i, j) -> 3 * Math.abs(i - j)));

  @Test
  void whoeverComesFirstWaits() {
    assertThat(
            line.check(new DroneTour(Route.of(1, 2, 3, 1), List.of(new Sortie(2, 4, 3, false))))
                .cost())
        .isEqualTo(4 + 9 + 8);
    assertThat(
            line.check(new DroneTour(Route.of(1, 3, 4, 1), List.of(new Sortie(1, 2, 1, false))))
                .cost())
        .isEqualTo(24);
    assertThat(
            line.withLoops(true)
                .check(new DroneTour(Route.of(1, 3, 4, 1), List.of(new Sortie(1, 2, 1, true))))
                .cost())
        .isEqualTo(30);
  }

  @Test
  void eachBrokenRuleIsNamed() {
    assertThat(violation(line, Route.of(1, 2, 3, 1), new Sortie(3, 4, 2, false)))
        .contains("must start and then end");
    assertThat(violation(line, Route.of(1, 2, 3, 1), new Sortie(3, 4, 3, true)))
        .contains("is a loop");
    assertThat(
            violation(
                line, Route.of(1, 2, 1), new Sortie(1, 3, 1, false), new Sortie(2, 4, 1, false)))
        .contains("while the drone is away");
    assertThat(violation(line.withRange(7), Route.of(1, 3, 4, 1), new Sortie(1, 2, 3, false)))
        .contains("takes 8, more than the range 7");
    assertThat(violation(line, Route.of(1, 2, 3, 2, 1), new Sortie(2, 4, 3, false)))
        .contains("node 2 is visited twice");
  }

  @Test
  void aRestrictionInACommentLineIsNotIgnored(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.txt"),
            "#MAXFLY 30\n" + Files.readString(TestFiles.sample("village.txt")));
    assertThatThrownBy(() -> Instances.read(file)).hasMessageContaining("a.txt:1: #MAXFLY");
  }

  private static String violation(DroneInstance instance, Route route, Sortie... sorties) {
    return instance.check(new DroneTour(route, List.of(sorties))).violation().orElseThrow();
  }
}
