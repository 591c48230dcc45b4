package org.layercut.instances;

/**
 * A file, option or request that cannot be honoured. The message is one line that names the cause.
 */
@Api
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
