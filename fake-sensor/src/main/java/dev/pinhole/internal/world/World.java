package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a scene knows.
 *
 * @param name what a report calls it
 * @param surround the colour of whatever the backdrop leaves bare
 * @param metres how far away the backdrop is
 * @param searched whether faces are looked for in its pictures
 */
public record World(
    String name,
    Look backdrop,
    int surround,
    double metres,
    Framing framing,
    List<Prop> props,
    Conditions conditions,
    boolean searched) {
  /** The distance at which a lens at rest is sharpest. */
  public static final double USUAL_METRES = 2;

  public static World of(String name, Look backdrop, int surround) {
    return new World(
        name, backdrop, surround, USUAL_METRES, Framing.FIT, List.of(), Conditions.USUAL, true);
  }

  public World withMetres(double value) {
    return new World(name, backdrop, surround, value, framing, props, conditions, searched);
  }

  public World withBackdrop(Look value) {
    return new World(name, value, surround, metres, framing, props, conditions, searched);
  }

  public World withFraming(Framing value) {
    return new World(name, backdrop, surround, metres, value, props, conditions, searched);
  }

  public World withProps(List<Prop> value) {
    return new World(
        name, backdrop, surround, metres, framing, List.copyOf(value), conditions, searched);
  }

  public World withConditions(Conditions value) {
    return new World(name, backdrop, surround, metres, framing, props, value, searched);
  }

  public World withoutSearch() {
    return new World(name, backdrop, surround, metres, framing, props, conditions, false);
  }

  /** Whether the user has said where the backdrop's faces are. */
  public boolean marksFaces() {
    return props.stream().anyMatch(prop -> prop.look() instanceof MarkLook mark && mark.face());
  }

  /** The backdrop as if it were a prop, if it is a picture or video of the user's. */
  public @Nullable Placed footageAt(long nanos) {
    return backdrop instanceof PhotoLook || backdrop instanceof ClipLook
        ? new Placed(
            Prop.of("backdrop", backdrop),
            backdrop.at(nanos),
            new Box(0, 0, 1, stageHeight()),
            metres,
            0)
        : null;
  }

  public boolean showsVideo() {
    return Stream.concat(Stream.of(backdrop), props.stream().map(Prop::look))
        .anyMatch(look -> look instanceof ClipLook clip && clip.clip().isSlowToSeek());
  }

  public double stageHeight() {
    return backdrop.aspect();
  }

  /** The props that are there at a moment, farthest first; at one distance, first added first. */
  public List<Placed> propsAt(long nanos) {
    List<Placed> marks = new ArrayList<>();
    List<Placed> drawn = new ArrayList<>();
    for (Prop prop : props) {
      if (prop.look() instanceof MarkLook mark) {
        // A mark is part of the backdrop, so it keeps the backdrop's distance and its time.
        place(prop, mark.onStage(stageHeight()), backdrop.ownTime(nanos), metres, marks);
      } else {
        place(prop, prop.look(), nanos, prop.metres(), drawn);
      }
    }
    drawn.sort(Comparator.comparingDouble(Placed::metres).reversed());
    marks.addAll(drawn);
    return marks;
  }

  private void place(Prop prop, Look look, long nanos, double distance, List<Placed> into) {
    if (prop.enters() <= nanos && nanos < prop.leaves()) {
      Route.Stop centre = prop.route().at(nanos);
      Box box =
          Box.around(
              centre.x(), centre.y() * stageHeight(), prop.width(), prop.width() * look.aspect());
      into.add(new Placed(prop, look.at(nanos), box, distance, prop.shade()));
    }
  }

  /** The backdrop at a moment, on its surround. It fills any canvas. */
  public Drawing backdropAt(long nanos) {
    return new Surrounded(backdrop.at(nanos), surround);
  }

  private record Surrounded(Drawing drawing, int rgb) implements Drawing {
    @Override
    public void paint(Painter painter) {
      painter.clear(rgb);
      drawing.paint(painter);
    }

    @Override
    public Box extent() {
      return drawing.extent();
    }
  }
}
