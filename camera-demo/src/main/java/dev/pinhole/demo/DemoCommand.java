package dev.pinhole.demo;

import android.graphics.Point;
import android.graphics.Rect;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sighting;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.SystemServices;
import dev.pinhole.api.Viewfinder;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the camera app on an emulated phone, and shows what passed through the layers. */
@Command(
    name = "demo",
    description =
        "Previews, finds faces, tracks a ball and takes a photo. Prints each call chain, and writes a report.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DemoCommand implements Runnable {
  private static final int FRAMES = 60;

  @Spec private CommandLine.Model.CommandSpec spec;

  @CommandLine.Mixin private PhoneOptions options;

  @Option(
      names = "--api",
      paramLabel = "API",
      defaultValue = "camera1",
      description = "The API to use: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Api api;

  @Option(
      names = "--track",
      paramLabel = "X,Y",
      description = "The point to track, in the pixels of preview.png, from 0,0 to 479,639.")
  private @Nullable String track;

  /** Spelled as on the command line. */
  enum Api {
    camera1,
    camera2
  }

  /** What a run leaves behind. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Outcome(int frames, int faces, Optional<byte[]> screen, byte[] photo) {}

  @Override
  public void run() {
    var progress = new Progress(spec.commandLine().getErr());
    Optional<Point> touch = Optional.ofNullable(track).map(this::pointOf);
    CameraEmulator.Builder builder = options.builder(progress);
    var folder = new OutputFolder(options.out);
    PrintWriter console = spec.commandLine().getOut();
    try (CameraEmulator phone = builder.start()) {
      var chains = new ChainPrinter(phone, console);
      var viewfinder = new Viewfinder(LiveCamera.WIDTH, LiveCamera.HEIGHT).show();
      Outcome outcome =
          progress.of(
              "Running the camera",
              () ->
                  api == Api.camera1
                      ? runOldApi(phone, chains, viewfinder, touch)
                      : runCamera2(phone, chains, viewfinder));
      console.println("Saw " + outcome.frames + " frames and " + outcome.faces + " faces.");
      console.println(
          outcome
              .screen
              .map(png -> "Wrote " + folder.write("preview.png", png))
              .orElse("There is no preview.png: this camera never draws on the screen."));
      console.println("Wrote " + folder.write("photo.jpg", outcome.photo));
      console.println(
          "Wrote "
              + folder.write(
                  "trace.json", phone.trace().toChromeJson().getBytes(StandardCharsets.UTF_8)));
      Path report = folder.resolve("report.html");
      console.println(
          "Wrote "
              + progress.of(
                  "Writing the report",
                  () -> {
                    phone.writeReport(report);
                    return report;
                  }));
    }
  }

  private Point pointOf(String text) {
    Matcher numbers = Pattern.compile("(\\d{1,5}), ?(\\d{1,5})").matcher(text);
    Point point =
        numbers.matches()
            ? new Point(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)))
            : null;
    if (point == null || point.x >= LiveCamera.WIDTH || point.y >= LiveCamera.HEIGHT) {
      throw new IllegalArgumentException(
          "--track takes a point of preview.png, from 0,0 to 479,639, not "
              + text.replaceAll("\\p{Cntrl}", "?")
              + ".");
    } else if (api == Api.camera2) {
      throw new IllegalArgumentException(
          "--track needs --api camera1, since camera2 has no object tracking.");
    }
    return point;
  }

  private Outcome runOldApi(
      CameraEmulator phone, ChainPrinter chains, Viewfinder viewfinder, Optional<Point> touch) {
    var app = new CameraApp(viewfinder, 0, new CameraApp.Listener() {});
    chains.print("Opening the camera", "Camera.open");

    app.startPreview();
    chains.print("Starting the preview", "Camera.startPreview");
    phone.advanceUntil(() -> app.framesSeen() > 0);
    chains.print("A preview frame", "onPreviewFrame");

    app.initializeFirstTime();
    chains.print("Starting face detection", "Camera.startFaceDetection");
    if (touch.isPresent()) {
      if (!app.canTrack()) {
        throw new IllegalArgumentException(
            "--track needs a phone with object tracking, such as omap4 or qcamera.");
      }
      app.onFingerUp(touch.get().x, touch.get().y);
      chains.print("Selecting the object", "CameraExtension.selectObject");
    } else if (options.scene == null && app.canTrack()) {
      touchTheBall(phone, app, viewfinder.getSurfaceFrame());
      chains.print("Selecting the ball", "CameraExtension.selectObject");
    }
    phone.advanceFrames(FRAMES);
    chains.print("Faces", "onFaceDetection");
    chains.print(touch.isPresent() ? "The tracked object" : "The tracked ball", "onObjectTracked");
    Optional<byte[]> screen = screen(viewfinder, app);
    int faces = app.faces().size();

    app.takePicture();
    chains.print("Taking a picture", "Camera.takePicture");
    phone.advanceUntil(() -> app.photo().isPresent());
    chains.print("The JPEG", "onPictureTaken");
    app.release();

    return new Outcome(app.framesSeen(), faces, screen, app.photo().orElseThrow());
  }

  private static Outcome runCamera2(
      CameraEmulator phone, ChainPrinter chains, Viewfinder viewfinder) {
    Rect view = viewfinder.getSurfaceFrame();
    var app = new Camera2App(SystemServices.cameraManager(), viewfinder);
    chains.print("Opening the camera", "CameraManager.openCamera");
    phone.advanceUntil(() -> app.framesSeen() > 0);
    chains.print("Making the session", "CameraDevice.createCaptureSession");
    chains.print("Starting the preview", "CameraCaptureSession.setRepeatingRequest");
    chains.print("A shutter", "onCaptureStarted");
    chains.print("A result", "onCaptureCompleted");
    phone.advanceFrames(FRAMES);
    List<Rect> faces = app.faces(view);
    byte[] screen =
        Overlay.png(Overlay.draw(Screenshot.of(viewfinder), view, faces, Optional.empty()));
    app.takePicture();
    phone.advanceUntil(() -> app.photo().isPresent());
    chains.print("The JPEG", "onImageAvailable");
    app.release();
    phone.advance(Duration.ZERO);
    return new Outcome(
        app.framesSeen(), faces.size(), Optional.of(screen), app.photo().orElseThrow());
  }

  /** Plays the user, who can see where the ball is. */
  private static void touchTheBall(CameraEmulator phone, CameraApp app, Rect view) {
    Sighting.Bounds ball = phone.locate("ball").orElseThrow().onScreen(view.width(), view.height());
    app.onFingerUp((int) ball.centerX(), (int) ball.centerY());
  }

  private static Optional<byte[]> screen(Viewfinder viewfinder, CameraApp app) {
    return viewfinder.hasFrame()
        ? Optional.of(
            Overlay.png(
                Overlay.draw(
                    Screenshot.of(viewfinder),
                    viewfinder.getSurfaceFrame(),
                    app.faces(),
                    app.trackedObject())))
        : Optional.empty();
  }
}
