package dev.pinhole.internal.world;

import java.util.ArrayList;
import java.util.List;

/** Where a prop's centre is over time, in shares of the stage's width and height. */
public record Route(List<Stop> stops, boolean repeats) {
  /** A point on the route, and when the prop is there. */
  public record Stop(double x, double y, long nanos) {}

  public static Route fixedAt(double x, double y) {
    return new Route(List.of(new Stop(x, y, 0)), false);
  }

  /** This route with another first point. */
  public Route startingAt(double x, double y) {
    List<Stop> moved = new ArrayList<>(stops);
    moved.set(0, new Stop(x, y, 0));
    return new Route(List.copyOf(moved), repeats);
  }

  public Route thenTo(double x, double y, long nanos) {
    List<Stop> longer = new ArrayList<>(stops);
    longer.add(new Stop(x, y, Math.addExact(last().nanos, nanos)));
    return new Route(List.copyOf(longer), repeats);
  }

  public Route repeating() {
    return new Route(stops, true);
  }

  public Stop last() {
    return stops.get(stops.size() - 1);
  }

  Stop at(long nanos) {
    long time = repeats && last().nanos > 0 ? nanos % last().nanos : nanos;
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      if (time < to.nanos) {
        double share = (double) (time - from.nanos) / (to.nanos - from.nanos);
        return new Stop(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share, nanos);
      }
    }
    return last();
  }
}
