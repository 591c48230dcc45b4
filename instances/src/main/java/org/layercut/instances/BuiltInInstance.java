package org.layercut.instances;

import java.util.List;
import java.util.Map;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.TextFile;

/**
 * Internal. What layercut's own instances share. The reader notes its remarks before anyone else
 * sees one.
 */
public abstract class BuiltInInstance implements Instance {
  private volatile List<String> warnings = List.of();
  private volatile String conventions = "";

  protected BuiltInInstance() {}

  @Override
  public final List<String> warnings() {
    return warnings;
  }

  /** Its counts by name, for {@code describe}. */
  protected abstract Map<String, Object> sizes();

  /**
   * See {@link ForbiddenArcs#ceiling}. Solvers see a forbidden arc as absent, or as costing more
   * than this.
   */
  protected double ceiling() {
    return Double.POSITIVE_INFINITY;
  }

  /** See {@link WholeOptimum}. */
  protected boolean hasWholeOptimum() {
    return hasIntegerCosts();
  }

  /** A variant of the instance's own rules and the reader's conventions. */
  protected final String withConventions(String rules) {
    return (rules + " " + conventions).strip();
  }

  /** For the constructor of a copy. */
  protected final void keepRemarks(BuiltInInstance original) {
    warnings = original.warnings;
    conventions = original.conventions;
  }

  final void keepRemarks(TextFile text) {
    warnings = text.warnings();
    conventions = FileMessages.conventions(text);
  }
}
