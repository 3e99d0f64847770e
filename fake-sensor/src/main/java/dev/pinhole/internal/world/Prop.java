package dev.pinhole.internal.world;

/**
 * A thing in front of the backdrop.
 *
 * @param width as a share of the stage's width
 * @param shade how many stops less light falls on it than on the scene
 * @param enters the first moment at which it is there
 * @param leaves the first moment at which it is gone
 */
public record Prop(
    String name,
    Look look,
    Route route,
    double width,
    double metres,
    double shade,
    long enters,
    long leaves) {

  /** A prop in the middle of the stage, a third as wide, and always there. */
  public static Prop of(String name, Look look) {
    return new Prop(
        name, look, Route.fixedAt(0.5, 0.5), 1 / 3.0, World.USUAL_METRES, 0, 0, Long.MAX_VALUE);
  }

  public Prop withName(String value) {
    return new Prop(value, look, route, width, metres, shade, enters, leaves);
  }

  public Prop withLook(Look value) {
    return new Prop(name, value, route, width, metres, shade, enters, leaves);
  }

  public Prop withRoute(Route value) {
    return new Prop(name, look, value, width, metres, shade, enters, leaves);
  }

  public Prop withWidth(double value) {
    return new Prop(name, look, route, value, metres, shade, enters, leaves);
  }

  public Prop withMetres(double value) {
    return new Prop(name, look, route, width, value, shade, enters, leaves);
  }

  public Prop withShade(double value) {
    return new Prop(name, look, route, width, metres, value, enters, leaves);
  }

  public Prop withPresence(long from, long until) {
    return new Prop(name, look, route, width, metres, shade, from, until);
  }
}
