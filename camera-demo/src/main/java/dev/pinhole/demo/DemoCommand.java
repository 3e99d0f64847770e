package dev.pinhole.demo;

import android.graphics.RectF;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.scene.Scene;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the camera app on an emulated phone, and shows what passed through the layers. */
@Command(
    name = "demo",
    description = "Previews, finds faces and takes a photo, and prints each call chain.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DemoCommand implements Runnable {
  @Spec private CommandLine.Model.CommandSpec spec;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description = "A picture to look at, in place of the drawn park.")
  private @Nullable Path scene;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      defaultValue = "omap4",
      description = "The phone to be (default: ${DEFAULT-VALUE}).")
  private String profile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "pinhole-out",
      description = "Where photo.jpg and preview.png go (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Override
  public void run() {
    CameraEmulator.Builder builder =
        CameraEmulator.builder()
            .profile(DeviceProfiles.named(profile))
            .scene(scene == null ? Scene.demo() : Scene.image(scene));
    var folder = new OutputFolder(out);
    PrintWriter console = spec.commandLine().getOut();
    try (CameraEmulator phone = builder.start()) {
      var chains = new ChainPrinter(phone, console);
      var viewfinder = new Viewfinder(480, 640).show();
      var app = new CameraApp();

      chains.printDown("Opening the camera", "Camera.open", app::open);
      chains.printDown(
          "Starting the preview", "Camera.startPreview", () -> app.startPreview(viewfinder));
      phone.advanceUntil(() -> app.framesSeen() > 0);
      chains.printUp("A preview frame", "onPreviewFrame");

      chains.printDown(
          "Starting face detection", "Camera.startFaceDetection", app::startFaceDetection);
      phone.advanceFrames(15);
      chains.printUp("Faces", "onFaceDetection");
      Screenshot screen = Screenshot.of(viewfinder);
      List<RectF> faces = app.facesOnScreen(screen.width(), screen.height());

      chains.printDown("Taking a picture", "Camera.takePicture", app::takePicture);
      phone.advanceUntil(() -> app.photo().isPresent());
      chains.printUp("The JPEG", "onPictureTaken");
      app.release();

      console.println("Saw " + app.framesSeen() + " frames and " + faces.size() + " faces.");
      console.println("Wrote " + folder.write("preview.png", Overlay.png(screen, faces)));
      console.println("Wrote " + folder.write("photo.jpg", app.photo().orElseThrow()));
    }
  }
}
