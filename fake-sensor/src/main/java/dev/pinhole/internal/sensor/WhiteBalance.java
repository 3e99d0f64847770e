package dev.pinhole.internal.sensor;

/** {@code whitebalance}: the colour of light that the camera assumes. */
public enum WhiteBalance {
  AUTO(5500),
  INCANDESCENT(2800),
  WARM_FLUORESCENT(3200),
  FLUORESCENT(4200),
  DAYLIGHT(5500),
  CLOUDY_DAYLIGHT(6500),
  SHADE(7500),
  TWILIGHT(10_000);

  final double kelvin;

  WhiteBalance(double kelvin) {
    this.kelvin = kelvin;
  }
}
