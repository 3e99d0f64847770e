package dev.pinhole.internal.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The build hides this overload from compilers; code that was compiled against the SDK still links
 * to it. Without an SDK jar, javac could otherwise compile no call of its neighbour, for want of
 * the parameter's type. A twin that takes an {@code Object} serves code that is compiled against
 * us.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface LinkOnly {}
