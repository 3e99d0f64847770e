package dev.pinhole.internal.world;

/**
 * The light, and the imperfections that a test has asked for.
 *
 * @param noise the standard deviation of luma at ISO 100, in levels out of 255
 * @param shake how far the view wanders, as a share of the sensor's long side
 */
public record Conditions(double lux, double kelvin, double noise, double shake) {
  public static final Conditions USUAL = new Conditions(400, 5500, 0, 0);
}
