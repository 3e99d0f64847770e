package dev.pinhole.junit;

import dev.pinhole.CameraEmulator;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh {@link CameraEmulator}, from before its {@code @BeforeEach} methods until
 * after its {@code @AfterEach} methods. Any of them may take the emulator as a parameter.
 *
 * <p>It goes on a test class or a test method. The nearest one wins. In JUnit 4 it holds the
 * settings for {@code EmulatedCameraRule}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(EmulatedCameraExtension.class)
public @interface EmulatedCamera {
  /** A built-in profile's name, or a dump or saved profile as a class-path resource or a file. */
  String profile() default "";

  /**
   * {@code "demo"}, {@code "color-bars"}, {@code "qr:"} and a text, or a picture, video or folder
   * of pictures as a class-path resource or a file.
   */
  String scene() default "demo";

  /** Whether to run at the wall clock's pace, for code that blocks until a callback comes. */
  boolean realTime() default false;

  /** Whether a test that ends with a camera, {@code Image} or {@code MediaRecorder} open fails. */
  boolean checkLeaks() default true;
}
