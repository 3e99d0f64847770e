@file:Suppress("DEPRECATION")

package dev.pinhole.compose

import android.graphics.SurfaceTexture
import android.hardware.Camera
import android.os.SystemClock
import androidx.compose.material3.Text
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.SideEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.test.ComposeTimeoutException
import androidx.compose.ui.test.isDisplayed
import androidx.compose.ui.test.junit4.createComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.test.ext.junit.runners.AndroidJUnit4
import dev.pinhole.robolectric.EmulatedCameraRule
import kotlinx.coroutines.delay
import kotlinx.coroutines.test.StandardTestDispatcher
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import java.time.Duration

/** The phone's clock beside that of Compose's rule. */
@RunWith(AndroidJUnit4::class)
class ClocksTest {
    @get:Rule val phone = EmulatedCameraRule()

    @get:Rule val compose = createComposeRule(StandardTestDispatcher())

    private var count by mutableIntStateOf(0)
    private var shown = -1

    private fun showCount(ticking: Boolean) = compose.setContent {
        val now = count
        Text("$now")
        SideEffect { shown = now }
        LaunchedEffect(Unit) {
            while (ticking) {
                delay(1000)
                count++
            }
        }
    }

    private fun countFrames() {
        showCount(ticking = false)
        phone.app().setCameraPermission(true)
        Camera.open().apply {
            setPreviewTexture(SurfaceTexture(0))
            setPreviewCallback { _, _ -> count++ }
            startPreview()
        }
    }

    private fun millisFor(work: () -> Unit): Double {
        val start = SystemClock.uptimeMillis()
        work()
        return (SystemClock.uptimeMillis() - start).toDouble()
    }

    @Test
    fun advancingRunsEffectsAndRecomposes() {
        showCount(ticking = true)

        phone.advance(Duration.ofMillis(3500))

        assertEquals(3, shown)
    }

    @Test
    fun aConditionThatAsksComposeKeepsTheClocksInStep() {
        showCount(ticking = true)

        assertEquals(3000.0, millisFor { phone.advanceUntil { compose.onNodeWithText("3").isDisplayed() } }, 100.0)
    }

    @Test
    fun suchAConditionKeepsTheLimitAndTheCamerasPace() {
        countFrames()
        phone.advanceUntil { count == 1 }

        val millis = millisFor {
            assertThrows(AssertionError::class.java) {
                phone.advanceUntil({ compose.onNodeWithText("never").isDisplayed() }, Duration.ofSeconds(2))
            }
        }

        assertEquals(2000.0, millis, 100.0) // Each question costs a frame or two.
        assertEquals(1 + millis * 30 / 1000, count.toDouble(), 2.0)
    }

    @Test
    fun waitUntilGetsFrames() {
        countFrames()

        compose.waitUntil { shown >= 10 }

        assertEquals(10, shown)
    }

    @Test
    fun waitUntilStillTimesOut() {
        countFrames()

        val failure = assertThrows(ComposeTimeoutException::class.java) { compose.waitUntil(100) { false } }

        assertEquals("Condition still not satisfied after 100 ms", failure.message)
    }

    @Test
    fun aClockThatTheTestHoldsStaysWhereItIs() {
        showCount(ticking = true)
        compose.mainClock.autoAdvance = false

        phone.advance(Duration.ofSeconds(5))
        assertEquals(0, count)

        compose.mainClock.autoAdvance = true
        phone.advance(Duration.ofMillis(1500))
        assertEquals(1, count)
    }
}
