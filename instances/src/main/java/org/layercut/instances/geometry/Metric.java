package org.layercut.instances.geometry;

/**
 * TSPLIB's distance functions, each with its own rounding, those that LKH adds, and three unrounded
 * ones: Euclidean in the plane and in space, and great circles in kilometres from latitude and
 * longitude in degrees.
 */
public enum Metric {
  EUC_2D,
  EUC_3D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  CEIL_2D,
  ATT,
  GEO,
  XRAY1,
  XRAY2,
  EXACT_2D,
  CEIL_3D,
  FLOOR_2D,
  FLOOR_3D,
  EXACT_3D,
  GEOM,
  GREAT_CIRCLE;

  private static final double EARTH_RADIUS = 6378.388;
  private static final double MEAN_RADIUS = 6371.0088;

  /** TSPLIB's published optima rest on this value of pi. */
  private static final double TSPLIB_PI = 3.141592;

  public int dimensions() {
    return switch (this) {
      case EUC_3D, MAN_3D, MAX_3D, XRAY1, XRAY2, CEIL_3D, FLOOR_3D, EXACT_3D -> 3;
      default -> 2;
    };
  }

  /** Whether the coordinates are a latitude and a longitude. */
  public boolean isGeographic() {
    return this == GEO || this == GEOM || this == GREAT_CIRCLE;
  }

  public boolean isRounded() {
    return this != EXACT_2D && this != EXACT_3D && this != GREAT_CIRCLE;
  }

  double distance(double[] a, double[] b) {
    double x = Math.abs(a[0] - b[0]);
    double y = Math.abs(a[1] - b[1]);
    double z = a.length > 2 ? Math.abs(a[2] - b[2]) : 0;
    return switch (this) {
      case EUC_2D, EUC_3D -> nint(Math.sqrt(x * x + y * y + z * z));
      case MAN_2D, MAN_3D -> nint(x + y + z);
      case MAX_2D, MAX_3D -> nint(Math.max(x, Math.max(y, z)));
      case CEIL_2D, CEIL_3D -> Math.ceil(Math.sqrt(x * x + y * y + z * z));
      case FLOOR_2D, FLOOR_3D -> Math.floor(Math.sqrt(x * x + y * y + z * z));
      case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
      case GEO -> geographic(a, b);
      // The slowest of a diffractometer's three motors; the first turns either way.
      case XRAY1 -> nint(100 * Math.max(Math.min(x, Math.abs(x - 360)), Math.max(y, z)));
      case XRAY2 ->
          nint(100 * Math.max(Math.min(x, Math.abs(x - 360)) / 1.25, Math.max(y / 1.5, z / 1.15)));
      case EXACT_2D, EXACT_3D -> Math.sqrt(x * x + y * y + z * z);
      case GEOM -> Math.floor(1000 * EARTH_RADIUS * angle(a[0], a[1], b[0], b[1]) + 1);
      case GREAT_CIRCLE -> MEAN_RADIUS * angle(a[0], a[1], b[0], b[1]);
    };
  }

  /** An upper bound for points whose coordinates lie within plus and minus {@code reach}. */
  double largestDistance(double reach) {
    return switch (this) {
      case GEO, GREAT_CIRCLE -> Math.PI * EARTH_RADIUS + 1;
      case GEOM -> 1000 * Math.PI * EARTH_RADIUS + 1;
      case XRAY1, XRAY2 -> 200 * reach + 1;
      default -> 2 * dimensions() * reach + 1;
    };
  }

  /** Between two places, in radians, by the haversine formula. */
  private static double angle(
      double latitude, double longitude, double otherLatitude, double otherLongitude) {
    double half =
        StrictMath.pow(StrictMath.sin(Math.toRadians(latitude - otherLatitude) / 2), 2)
            + StrictMath.cos(Math.toRadians(latitude))
                * StrictMath.cos(Math.toRadians(otherLatitude))
                * StrictMath.pow(StrictMath.sin(Math.toRadians(longitude - otherLongitude) / 2), 2);
    return 2 * StrictMath.asin(Math.min(1, Math.sqrt(half)));
  }

  private static double nint(double value) {
    return Math.floor(value + 0.5);
  }

  private static double geographic(double[] a, double[] b) {
    double q1 = Math.cos(radians(a[1]) - radians(b[1]));
    double q2 = Math.cos(radians(a[0]) - radians(b[0]));
    double q3 = Math.cos(radians(a[0]) + radians(b[0]));
    double cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.floor(EARTH_RADIUS * Math.acos(cosine) + 1);
  }

  /** A coordinate is degrees, a point, and minutes; the degrees are truncated. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return TSPLIB_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
