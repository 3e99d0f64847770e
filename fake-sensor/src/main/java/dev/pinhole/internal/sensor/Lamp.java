package dev.pinhole.internal.sensor;

/** The LED beside the lens. It is brighter than a phone's, so that it shows in a lit room too. */
public enum Lamp {
  OFF(0),
  TORCH(400),
  FLASH(2000);

  private final double luxAtOneMetre;

  Lamp(double luxAtOneMetre) {
    this.luxAtOneMetre = luxAtOneMetre;
  }

  double luxAt(double metres) {
    return luxAtOneMetre / (metres * metres);
  }
}
