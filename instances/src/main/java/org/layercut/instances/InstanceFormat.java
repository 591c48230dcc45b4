package org.layercut.instances;

import org.layercut.instances.io.TextFile;

/**
 * A text format of instances. The formats of other jars get a file only if the user asks for them
 * or for their problem, or if layercut's own formats cannot read it.
 */
@Api
public interface InstanceFormat {
  /** The value of {@code --input-format}; it must not be {@code json}. */
  String name();

  /** One line for {@code layercut list}. */
  String description();

  /**
   * Whether the file starts like this format. It should also hold for a damaged file of the format,
   * so that the user gets this reader's message.
   *
   * @param text any file with at least one line of content
   */
  boolean recognises(TextFile text);

  /**
   * Reads the file. With {@code --input-format} it may be one that is not recognised.
   *
   * @param options the settings, and the problem if the user has named one
   * @throws InputException from {@link TextFile#error}, if the file describes no instance
   */
  Instance read(TextFile text, ReadOptions options);
}
