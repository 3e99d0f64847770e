package dev.pinhole.internal.raster;

/** How something looks at one moment, one unit wide. Equal drawings give equal pixels. */
public interface Drawing {
  void paint(Painter painter);

  /** A box that holds all that {@link #paint} touches. */
  Box extent();

  /** Whether it hides what lies behind this point. */
  default boolean covers(double x, double y) {
    return extent().contains(x, y);
  }
}
