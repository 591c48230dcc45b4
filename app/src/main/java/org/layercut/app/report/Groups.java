package org.layercut.app.report;

/** Tells which instances belong together by the literature's habits of naming. For reports only. */
public final class Groups {
  private Groups() {}

  /**
   * The name without its seed (m5Q10s111), its number (courier-2, ft53.4) or its letter (prob10a).
   */
  public static String of(String instance) {
    return instance.replaceFirst("(?<=\\d)(s\\d+|[a-z])$|(?<=.)[-_.]\\d+$", "");
  }
}
