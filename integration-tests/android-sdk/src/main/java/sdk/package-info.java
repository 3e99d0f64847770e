/** Makes an SDK folder that the Android Gradle Plugin accepts for unit tests. */
@NullMarked
package sdk;

import org.jspecify.annotations.NullMarked;
