package dev.pinhole.internal.raster;

/** What light, exposure and white balance do to a colour: four factors, in 256ths. */
public record Tone(int red, int green, int blue, int saturation) {
  public static final Tone NEUTRAL = new Tone(256, 256, 256, 256);

  private static final double GAMMA = 2.2;
  private static final double MAX_GAIN = 1024;

  /** From gains in linear light. */
  public static Tone of(double red, double green, double blue, double saturation) {
    return new Tone(encode(red), encode(green), encode(blue), (int) Math.round(saturation * 256));
  }

  private static int encode(double gain) {
    return (int) Math.round(256 * StrictMath.pow(Math.min(gain, MAX_GAIN), 1 / GAMMA));
  }

  int apply(int rgb) {
    int grey = Colors.y(rgb);
    return Colors.rgb(
        scale(Colors.red(rgb), grey, red),
        scale(Colors.green(rgb), grey, green),
        scale(Colors.blue(rgb), grey, blue));
  }

  private int scale(int channel, int grey, int gain) {
    int saturated = grey + (((channel - grey) * saturation) >> 8);
    return (saturated * gain + 128) >> 8;
  }

  /** Tones part of a 4:2:0 image in place. */
  void apply(YuvPlanes image, Region region) {
    if (!equals(NEUTRAL)) {
      image.mapColors(region, this::apply);
    }
  }
}
