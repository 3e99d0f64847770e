package dev.pinhole.demo;

import android.graphics.Rect;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Sighting;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.SystemServices;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.scene.Scene;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the camera app on an emulated phone, and shows what passed through the layers. */
@Command(
    name = "demo",
    description =
        "Previews, finds faces, tracks a ball and takes a photo, and prints each call chain.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DemoCommand implements Runnable {
  @Spec private CommandLine.Model.CommandSpec spec;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description =
          "A picture, video or folder of pictures to look at, in place of the drawn park.")
  private @Nullable Path scene;

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      defaultValue = "omap4",
      description =
          "The phone to be: a built-in profile, a dump or a saved profile (default: ${DEFAULT-VALUE}).")
  private String profile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "pinhole-out",
      description = "Where photo.jpg and preview.png go (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Option(
      names = "--api",
      paramLabel = "API",
      defaultValue = "camera1",
      description = "The API to use: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Api api;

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
    DeviceProfile chosen = DeviceProfiles.nameOrFile(profile);
    if (chosen.cameraIds().isEmpty()) {
      throw new IllegalArgumentException(
          "The profile " + chosen + " has no camera for the demo to open.");
    }
    CameraEmulator.Builder builder =
        CameraEmulator.builder()
            .profile(chosen)
            .scene(scene == null ? Scene.demo() : Scene.from(scene));
    var folder = new OutputFolder(out);
    PrintWriter console = spec.commandLine().getOut();
    try (CameraEmulator phone = builder.start()) {
      var chains = new ChainPrinter(phone, console);
      var viewfinder = new Viewfinder(480, 640).show();
      Outcome outcome =
          api == Api.camera1
              ? runOldApi(phone, chains, viewfinder)
              : runCamera2(phone, chains, viewfinder);
      console.println("Saw " + outcome.frames + " frames and " + outcome.faces + " faces.");
      console.println(
          outcome
              .screen
              .map(png -> "Wrote " + folder.write("preview.png", png))
              .orElse("There is no preview.png: this camera never draws on the screen."));
      console.println("Wrote " + folder.write("photo.jpg", outcome.photo));
    }
  }

  private Outcome runOldApi(CameraEmulator phone, ChainPrinter chains, Viewfinder viewfinder) {
    var app = new CameraApp(viewfinder);
    chains.printDown("Opening the camera", "Camera.open");

    app.startPreview();
    chains.printDown("Starting the preview", "Camera.startPreview");
    phone.advanceUntil(() -> app.framesSeen() > 0);
    chains.printUp("A preview frame", "onPreviewFrame");

    app.startFaceDetection();
    chains.printDown("Starting face detection", "Camera.startFaceDetection");
    if (scene == null && app.canTrack()) {
      touchTheBall(phone, app, viewfinder.getSurfaceFrame());
      chains.printDown("Selecting the ball", "CameraExtension.selectObject");
    }
    phone.advanceFrames(15);
    chains.printUp("Faces", "onFaceDetection");
    chains.printUp("The tracked ball", "onObjectTracked");
    Optional<byte[]> screen = screen(viewfinder, app);
    int faces = app.faces().size();

    app.takePicture();
    chains.printDown("Taking a picture", "Camera.takePicture");
    phone.advanceUntil(() -> app.photo().isPresent());
    chains.printUp("The JPEG", "onPictureTaken");
    app.release();

    return new Outcome(app.framesSeen(), faces, screen, app.photo().orElseThrow());
  }

  private static Outcome runCamera2(
      CameraEmulator phone, ChainPrinter chains, Viewfinder viewfinder) {
    Rect view = viewfinder.getSurfaceFrame();
    var app = new Camera2App(SystemServices.cameraManager(), viewfinder);
    chains.printDown("Opening the camera", "CameraManager.openCamera");
    phone.advanceUntil(() -> app.framesSeen() > 0);
    chains.printDown("Making the session", "CameraDevice.createCaptureSession");
    chains.printDown("Starting the preview", "CameraCaptureSession.setRepeatingRequest");
    chains.printUp("A shutter", "onCaptureStarted");
    chains.printUp("A result", "onCaptureCompleted");
    phone.advanceFrames(15);
    List<Rect> faces = app.faces(view);
    byte[] screen = Overlay.png(Screenshot.of(viewfinder), view, faces, Optional.empty());
    app.takePicture();
    phone.advanceUntil(() -> app.photo().isPresent());
    chains.printUp("The JPEG", "onImageAvailable");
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
                Screenshot.of(viewfinder),
                viewfinder.getSurfaceFrame(),
                app.faces(),
                app.trackedObject()))
        : Optional.empty();
  }
}
