package org.layercut.instances.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.geometry.Sites;

class SpreadsheetTest {
  @Test
  void aHeaderMayHaveAnyNumberOfColumns(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("wide.csv"), "site,x,y" + ",note".repeat(3000) + "\na,0,1\n");
    assertThat(Spreadsheet.read(TextFile.read(file), Sites.COLUMNS).header().cells()).hasSize(3003);
  }
}
