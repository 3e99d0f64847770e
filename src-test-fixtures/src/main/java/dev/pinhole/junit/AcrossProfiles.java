package dev.pinhole.junit;

import dev.pinhole.DeviceProfile;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Takes the place of {@code @Test}, and runs the test once on each of several phones. It may take
 * the {@link DeviceProfile} as a parameter. All else comes from the nearest {@link EmulatedCamera},
 * if there is one. In JUnit 4 the class needs {@code AcrossProfilesRunner}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@TestTemplate
@ExtendWith({AcrossProfilesExtension.class, EmulatedCameraExtension.class})
public @interface AcrossProfiles {
  /**
   * Each is as for {@link EmulatedCamera#profile}, or is a folder, which stands for the {@code
   * .txt}, {@code .json}, {@code .log} and {@code .profile} files in it. With none, all built-in
   * profiles are run.
   */
  String[] value() default {};

  /** The names of profiles to leave out. */
  String[] except() default {};
}
