package org.layercut.instances;

/**
 * A file, option or request that cannot be honoured. The message is one line that names the cause.
 */
@Api
public final class InputException extends RuntimeException {
  /** With a message of one line. */
  public InputException(String message) {
    super(message);
  }

  /** With a message of one line, which is all that the command line shows. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
