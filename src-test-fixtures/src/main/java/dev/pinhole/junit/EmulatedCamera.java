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
 * <p>It goes on a test class or a test method. The nearest one wins.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(EmulatedCameraExtension.class)
public @interface EmulatedCamera {
  /** Whether to run at the wall clock's pace, for code that blocks until a callback comes. */
  boolean realTime() default false;
}
