package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past the documented limits are refused by name, in a small heap. */
class LimitsTest {
  @TempDir Path folder;

  @Test
  void hugeDeclarationsBombsAndDeepNestingFitASmallHeap() throws Exception {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("bomb.gz")))) {
      byte[] block = "1 ".repeat(1 << 19).getBytes(StandardCharsets.UTF_8);
      for (int k = 0; k < 300; k++) {
        out.write(block);
      }
    }
    Map<String, String> files =
        new TreeMap<>(
            Map.of(
                "a.tsp",
                    "DIMENSION: 2000000000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n",
                "b.json", "[".repeat(100_000),
                "c.stp", "SECTION Graph\nNodes 2000000000\nEdges 0\nEND\n",
                "d.irp", "0\n2000000000\n5\n1 2 3 4 5\n",
                "e.ufl", "2000000000 2000000000\n1 1\n1 1\n",
                "f.ap", "2000000000\n1 1\n2 2\n",
                "g.txt", "/* Nodes */\n2000000000\n1 1 depot\n"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "bomb.gz"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      command.add(Files.writeString(folder.resolve(file.getKey()), file.getValue()).toString());
    }
    Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .hasSize(files.size() + 1)
        .allMatch(line -> line.matches(".*(limit of|from 1 to) \\d+.*"));
    assertThat(process.waitFor()).isEqualTo(Cli.BAD_INPUT);
  }
}
