package com.example.selfie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Bitmap;
import android.graphics.Rect;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLoggerFactory;

/** What the one dependency does to a class path. */
class ClassPathTest {
  @Test
  void pinholesClassesWorkAndTheRestAreStillStubs() {
    assertEquals(20, new Rect(10, 10, 30, 30).width());

    Exception stub = assertThrows(RuntimeException.class, () -> Bitmap.createBitmap(null));
    assertEquals("Stub!", stub.getMessage());
  }

  @Test
  void noLoggingBackEndComesWithIt() {
    assertEquals(NOPLoggerFactory.class, LoggerFactory.getILoggerFactory().getClass());
  }

  @Test
  void itsJarsComeToUnderTenMegabytes() {
    List<File> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .filter(file -> file.isFile() && !file.getName().startsWith("android-"))
            .toList();
    long bytes = jars.stream().mapToLong(File::length).sum();

    assertFalse(jars.size() < 9, "Pinhole's own jars are missing from " + jars);
    assertTrue(bytes < 10_000_000, bytes + " bytes in " + jars);
  }
}
