package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Transform;

/** Draws shapes and pictures, given in a drawing's own coordinates, on a 4:2:0 canvas. */
public final class Painter {
  private static final int CIRCLE_CORNERS = 72;

  /** Twice round, so that a sine is found three quarters of a turn on. */
  private static final double[] COSINES = new double[2 * CIRCLE_CORNERS];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = StrictMath.cos(2 * Math.PI * i / CIRCLE_CORNERS);
    }
  }

  private final YuvPlanes canvas;
  private final Mapping toPixels;
  private final Tone tone;
  private final double[] arcCorners = new double[2 * (CIRCLE_CORNERS + 1)];

  public Painter(YuvPlanes canvas, Mapping toPixels, Tone tone) {
    this.canvas = canvas;
    this.toPixels = toPixels;
    this.tone = tone;
  }

  /** Paints the whole canvas. */
  public void clear(int rgb) {
    fill(canvas.whole(), rgb);
  }

  /** A rectangle with hard edges, so that neighbours meet without a seam. */
  public void tile(Box box, int rgb) {
    fill(Region.nearestEven(toPixels.map(box), canvas.y()), rgb);
  }

  public void ellipse(double x, double y, double radiusX, double radiusY, int rgb) {
    arc(x, y, radiusX, radiusY, 0, 355, rgb);
  }

  /**
   * The part of an ellipse between an arc and its chord. Angles are multiples of 5 degrees up to
   * 360, clockwise from three o'clock.
   */
  public void arc(double x, double y, double radiusX, double radiusY, int from, int to, int rgb) {
    int length = 2 * ((to - from) / 5 + 1);
    for (int i = 0, step = from / 5; i < length; i += 2, step++) {
      arcCorners[i] = x + radiusX * COSINES[step];
      arcCorners[i + 1] = y + radiusY * COSINES[step + CIRCLE_CORNERS * 3 / 4];
    }
    fillPolygon(arcCorners, length, rgb);
  }

  /** A convex polygon, given as x, y pairs. */
  public void polygon(int rgb, double... corners) {
    fillPolygon(corners.clone(), corners.length, rgb);
  }

  private void fillPolygon(double[] corners, int length, int rgb) {
    toPixels.mapInPlace(corners, length);
    int toned = tone.apply(rgb);
    ConvexScanner scanner = canvas.y().scanner();
    scanner.outline(corners, length, canvas.y());
    scanner.scan(canvas.y(), 0).fill(canvas.y(), Colors.y(toned));
    Coverage chroma = scanner.scan(canvas.u(), 1);
    chroma.fill(canvas.u(), Colors.u(toned));
    chroma.fill(canvas.v(), Colors.v(toned));
  }

  /** Fits a picture in the middle of a box that is one unit wide and starts at the origin. */
  public void picture(Picture picture, double boxHeight) {
    double width = Math.min(1, boxHeight / picture.aspect());
    Box box = toPixels.map(Box.around(0.5, boxHeight / 2, width, width * picture.aspect()));
    Region region = Region.nearestEven(box, canvas.y());
    if (region.isEmpty()) {
      return;
    }
    Transform upright = picture.upright();
    var turn = new Transform(upright.mirrored(), (upright.degrees() + toPixels.degrees()) % 360);
    for (int i = 0; i < 3; i++) {
      Box place = i == 0 ? box : new Mapping(0, 0.5, 0, 0).map(box);
      Plane source = picture.toDraw(picture.planes().planes().get(i), turn, place);
      Scaler.scale(
          source,
          turn,
          place,
          canvas.planes().get(i),
          i == 0 ? region : region.halved(),
          canvas.y().bench());
    }
    tone.apply(canvas, region);
  }

  private void fill(Region region, int rgb) {
    int toned = tone.apply(rgb);
    canvas.y().fill(region, Colors.y(toned));
    canvas.u().fill(region.halved(), Colors.u(toned));
    canvas.v().fill(region.halved(), Colors.v(toned));
  }
}
