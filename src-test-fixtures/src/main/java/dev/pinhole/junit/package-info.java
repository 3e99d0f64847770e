/** The annotations, and the extension behind them for JUnit 5.10 to 6. */
@NullMarked
package dev.pinhole.junit;

import org.jspecify.annotations.NullMarked;
