package dev.pinhole.internal.sensor;

/** {@code scene-mode}: how each one tunes exposure and colour. The numbers are Pinhole's own. */
public enum SceneMode {
  AUTO(0, 1, 800, 0, 1),
  ACTION(0, 120, 1600, 0, 1),
  SPORTS(0, 250, 1600, 0, 1),
  STEADYPHOTO(0, 60, 1600, 0, 1),
  PORTRAIT(0.2, 1, 800, 12, 0.92),
  LANDSCAPE(0, 1, 800, 0, 1.25),
  NIGHT(0.3, 1, 3200, 0, 0.9),
  NIGHT_PORTRAIT(0.3, 1, 3200, 12, 0.92),
  THEATRE(-0.7, 1, 1600, 0, 1),
  BEACH(0.7, 1, 800, 0, 1.1),
  SNOW(1, 1, 800, -10, 1),
  SUNSET(-0.3, 1, 800, 45, 1.15),
  FIREWORKS(-1.5, 1, 100, 0, 1.2),
  PARTY(0.2, 1, 1600, 15, 1.1),
  CANDLELIGHT(-0.3, 1, 1600, 70, 1),
  BARCODE(0, 60, 1600, 0, 0.3),
  /** Lifts what is in the shade by half its stops. */
  HDR(0, 1, 800, 0, 1.1);

  final double biasStops;
  final double longestSeconds;
  final int maxIso;
  final double warmthMireds;
  final double saturation;

  SceneMode(double bias, int slowestShutter, int maxIso, double warmth, double saturation) {
    this.biasStops = bias;
    this.longestSeconds = 1.0 / slowestShutter;
    this.maxIso = maxIso;
    this.warmthMireds = warmth;
    this.saturation = saturation;
  }
}
