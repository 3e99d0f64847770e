package dev.pinhole.scene;

import dev.pinhole.internal.world.ParkLook;
import dev.pinhole.internal.world.World;
import java.time.Duration;

/** Two people and a ball in a park. Everything is sharp for a lens at rest or at infinity. */
final class DemoScene {
  static final Scene SCENE = build();

  private DemoScene() {}

  private static Scene build() {
    Thing left =
        Thing.face()
            .named("left face")
            .smiling(1)
            .turned(15)
            .blinkingEvery(Duration.ofMillis(3100))
            .width(0.29)
            .distance(2)
            .at(0.15, 0.32)
            .moveTo(0.27, 0.3, Duration.ofSeconds(2))
            .moveTo(0.15, 0.32, Duration.ofSeconds(2))
            .repeating();
    Thing right =
        Thing.face()
            .named("right face")
            .person(1)
            .smiling(0.6)
            .turned(-15)
            .blinkingEvery(Duration.ofMillis(4300))
            .width(0.27)
            .distance(2.2)
            .at(0.85, 0.3)
            .moveTo(0.72, 0.34, Duration.ofMillis(2500))
            .moveTo(0.85, 0.3, Duration.ofMillis(2500))
            .repeating();
    return new Scene(World.of("the park", new ParkLook(), 0x000000))
        .distance(10)
        .with(left, right, bouncingBall());
  }

  /** Two bounces to the right and two back, in four seconds. */
  private static Thing bouncingBall() {
    int steps = 48;
    Thing ball = Thing.ball().width(0.16).distance(1.8).at(0.15, 1.04);
    for (int step = 1; step <= steps; step++) {
      double across = 1 - Math.abs(1 - 2.0 * step / steps);
      double bounce = step % 12 / 12.0;
      double height = 4 * bounce * (1 - bounce);
      ball =
          ball.moveTo(
              0.15 + 0.7 * across, 1.04 - 0.32 * height, Duration.ofSeconds(4).dividedBy(steps));
    }
    return ball.repeating();
  }
}
