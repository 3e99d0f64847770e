/** The benchmarks behind docs/performance.md. {@code Main} runs them, and prints the ratios. */
@NullMarked
package dev.pinhole.benchmarks;

import org.jspecify.annotations.NullMarked;
