package dev.pinhole.internal.world;

/**
 * How large the stage is in the view.
 *
 * @param fills whether it covers the whole sensor, rather than fitting inside a stream
 * @param stream that stream's short side when its long side is 1; 0 for any usual stream
 */
public record Framing(boolean fills, double stream) {
  public static final Framing FIT = new Framing(false, 0);
  public static final Framing FILL = new Framing(true, 0);

  private static final double NARROWEST_USUAL_STREAM = 9.0 / 16;

  /**
   * The usual fit leaves a margin, so that a stabilised stream still sees all of the stage and a
   * barcode at its edge has a quiet zone.
   */
  private static final double FITTED_SHARE = 5.0 / 6;

  /** The stage's width, when the sensor's long side is 1. Heights are shares of their widths. */
  public double scale(double stageHeight, double sensorHeight, boolean sideways) {
    double across =
        fills ? sensorHeight : Math.min(sensorHeight, stream > 0 ? stream : NARROWEST_USUAL_STREAM);
    double along = stream > 0 ? across / stream : 1;
    double byWidth = sideways ? across : along;
    double byHeight = (sideways ? along : across) / stageHeight;
    return fills
        ? Math.max(byWidth, byHeight)
        : Math.min(byWidth, byHeight) * (stream > 0 ? 1 : FITTED_SHARE);
  }
}
