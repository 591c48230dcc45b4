package org.layercut.app.study;

import java.util.Map;

/**
 * One configuration in a study. A label may stand for both a {@code bound} and a {@code solve}
 * column.
 */
record Column(String label, boolean boundOnly, String settings, Map<String, Boolean> cuts) {
  static Column of(StoredRun run) {
    return new Column(run.label(), run.boundOnly(), run.settings(), run.cuts());
  }

  boolean holds(StoredRun run) {
    return run.boundOnly() == boundOnly && run.label().equals(label);
  }
}
