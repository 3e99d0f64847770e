package com.example.selfie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.CameraEmulator;
import dev.pinhole.junit.AcrossProfiles;
import dev.pinhole.junit.EmulatedCamera;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@EmulatedCamera
class GroupPhotoTest implements GroupPhoto.Listener {
  private final List<byte[]> photos = new ArrayList<>();
  private boolean lost;

  @Override
  public void onPhoto(byte[] jpeg) {
    photos.add(jpeg);
  }

  @Override
  public void onCameraLost() {
    lost = true;
  }

  @AcrossProfiles({"omap4", "qcamera", "hal3"})
  void waitsForTheSecondPerson(CameraEmulator phone) throws IOException {
    Thing first = Thing.face().width(0.25).at(0.25, 0.4);
    Thing second = Thing.face().width(0.25).at(0.75, 0.4);
    phone.show(Scene.solid(0x3060A0).with(first));
    try (var app = new GroupPhoto(2, this)) {
      app.start();
      phone.advance(Duration.ofSeconds(30));
      assertEquals(0, photos.size());

      phone.show(Scene.solid(0x3060A0).with(first, second));
      phone.advanceUntil(() -> !photos.isEmpty());

      Picture.ofJpeg(photos.get(0)).assertSize(640, 480).assertColorAt(0.02, 0.02, 0x3060A0);
    }
  }

  @Test
  void noticesWhenAnotherAppTakesTheCamera(CameraEmulator phone) throws IOException {
    try (var app = new GroupPhoto(3, this)) {
      app.start();

      phone.faults().evict();
      phone.advanceFrames(1);

      assertTrue(lost);
    }
  }
}
