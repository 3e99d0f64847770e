package dev.pinhole.internal.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * While {@link SdkJar#answering}, the method does nothing and returns 0, false or null. On a class
 * it stands for all of its public and protected methods. The build writes the check in.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface YieldsToSdkJar {
  /** False leaves one method of such a class out. */
  boolean value() default true;
}
