package org.layercut.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
  private static final Table TABLE =
      new Table(
          "",
          List.of("name", "gap"),
          List.of(
              List.of(Cell.text("<b>&_%$#|"), new Cell("1.50", true, true)),
              List.of(Cell.text("=1+1, \"x\""), Cell.number("-12.00"))),
          List.of("A note."));

  @Test
  void textIsAligned() {
    assertThat(Format.TEXT.render(List.of(TABLE)))
        .isEqualTo("name          gap\n<b>&_%$#|   *1.50\n=1+1, \"x\"  -12.00\n\nA note.\n");
  }

  @Test
  void csvQuotesAndDisarmsFormulas() {
    assertThat(Format.CSV.render(List.of(TABLE)))
        .isEqualTo("name,gap\n<b>&_%$#|,1.50\n\"'=1+1, \"\"x\"\"\",-12.00\n");
  }

  @Test
  void markdownAndLatexKeepNamesAsText() {
    assertThat(Format.MARKDOWN.render(List.of(TABLE)))
        .contains("| --- | ---: |", "| \\<b\\>\\&\\_%\\$\\#\\| | **1.50** |");
    assertThat(Format.LATEX.render(List.of(TABLE)))
        .contains(
            "{lr}", "\\textless{}b\\textgreater{}\\&\\_\\%\\$\\#\\textbar{} & \\textbf{1.50} \\\\");
  }

  @ParameterizedTest
  @CsvSource({
    "m10Q5s111, m10Q5",
    "courier-2, courier",
    "ft53.4, ft53",
    "prob10a, prob10",
    "ESC12Q4max1, ESC12Q4max1",
    "ferry, ferry"
  })
  void groupsFollowTheNames(String instance, String group) {
    assertThat(Groups.of(instance)).isEqualTo(group);
  }
}
