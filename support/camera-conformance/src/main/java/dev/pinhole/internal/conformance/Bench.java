package dev.pinhole.internal.conformance;

import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraManager;
import android.os.Handler;
import android.os.Looper;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.SystemServices;
import dev.pinhole.testing.Picture;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A running phone, held in portrait, and the tally of its checks. */
public final class Bench {
  /** The body of a check, which fails by throwing. */
  interface Step {
    void run() throws Exception;
  }

  /** On the phone's clock. Some sensors expose a frame for over half a minute. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  final CameraEmulator phone;
  final CameraManager manager;
  final Source source;
  final Function<SurfaceTexture, Picture> screen;
  final Handler handler = new Handler(Looper.getMainLooper());
  final Executor executor = handler::post;

  private final List<Finding> findings = new ArrayList<>();
  private Topic topic = Topic.LISTING;
  private int checks;

  /** Over Pinhole's own {@code android.*} classes. */
  public Bench(DeviceProfile profile, CameraEmulator phone) {
    this(
        profile,
        phone,
        SystemServices.cameraManager(),
        texture -> Picture.of(Screenshot.of(texture)));
  }

  /**
   * Over any {@code android.*} classes.
   *
   * @param screen gives what a texture shows, turned and mirrored as on the screen
   */
  public Bench(
      DeviceProfile profile,
      CameraEmulator phone,
      CameraManager manager,
      Function<SurfaceTexture, Picture> screen) {
    this.source = Source.of(profile);
    this.phone = phone;
    this.manager = manager;
    this.screen = screen;
  }

  /** Checks every camera. With one phone alone, a quirk's effects count as Pinhole's faults. */
  public Report check(Set<Topic> topics, Consumer<String> progress) {
    findings.clear();
    checks = 0;
    List<Subject> cameras = new ArrayList<>();
    check(
        "list",
        "the cameras can be listed",
        () -> {
          for (String id : manager.getCameraIdList()) {
            cameras.add(new Subject(this, id));
          }
        });
    for (Subject camera : cameras) {
      for (Topic next : new TreeSet<>(topics)) {
        topic = next;
        progress.accept(
            "camera %s (%d of %d): %s"
                .formatted(
                    Report.printable(camera.id),
                    cameras.indexOf(camera) + 1,
                    cameras.size(),
                    topic));
        attempt(camera.id, "finding out what to try", () -> next.run(camera));
      }
    }
    return new Report(checks, List.copyOf(findings));
  }

  void check(String camera, String name, Step step) {
    checks++;
    phone.show(Chart.SCENE);
    attempt(camera, name, step);
  }

  /** Advances until a condition holds, and fails with this problem if it never does. */
  void await(String problem, BooleanSupplier condition) {
    try {
      phone.advanceUntil(condition, PATIENCE);
    } catch (AssertionError e) {
      throw new AssertionError(problem, e);
    }
  }

  private void attempt(String camera, String name, Step step) {
    try {
      step.run();
    } catch (Expect.BadListing e) {
      findings.add(new Finding(Blame.LISTING, topic, camera, name, describe(e)));
    } catch (Exception | AssertionError e) {
      findings.add(new Finding(Blame.PINHOLE, topic, camera, name, describe(e)));
    }
  }

  /** Pinhole's explanation of one of Android's exceptions is its cause. */
  private static String describe(Throwable failure) {
    String text = failure instanceof AssertionError ? failure.getMessage() : failure.toString();
    Throwable cause = failure.getCause();
    return firstLine(text) + (cause == null ? "" : " (" + firstLine(cause.getMessage()) + ")");
  }

  private static String firstLine(@Nullable String text) {
    return String.valueOf(text).lines().findFirst().orElse("");
  }
}
