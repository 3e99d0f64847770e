package dev.pinhole.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.api.SystemServices;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Camera2AppTest {
  private static final int ORANGE = 0xE08030;

  @ParameterizedTest(name = "{0}, real time {1}, {2} lux")
  @CsvSource({
    "omap4,false,400",
    "hal3,false,2",
    "qcamera,false,400",
    "omap4,true,400",
    "hal3,true,2"
  })
  void takesAnUprightPhotoWithTheFlashIfItIsDark(String profile, boolean realTime, double lux)
      throws IOException {
    CameraEmulator.Builder builder =
        CameraEmulator.builder()
            .profile(DeviceProfiles.named(profile))
            .scene(
                Scene.solid(0x707070).light(lux).with(Thing.ball(ORANGE).at(0.5, 0.2).width(0.4)));
    try (CameraEmulator phone = (realTime ? builder.realTime() : builder).start()) {
      var app = new Camera2App(SystemServices.cameraManager(), new Viewfinder(480, 640).show());
      phone.advanceUntil(() -> app.framesSeen() > 5);
      app.takePicture();
      phone.advanceUntil(() -> app.photo().isPresent());
      app.release();
      phone.advanceUntil(() -> phone.dump().contains("Device 0 is closed"));

      BufferedImage photo = ImageIO.read(new ByteArrayInputStream(app.photo().orElseThrow()));
      assertEquals(List.of(960, 1280), List.of(photo.getWidth(), photo.getHeight()));
      int ball = photo.getRGB(480, 460);
      assertTrue((ball >> 16 & 255) > (ball & 255) + 100, "the ball is at the top");
      assertEquals(0x70, photo.getRGB(480, 1000) >> 8 & 255, 30);
    }
  }
}
