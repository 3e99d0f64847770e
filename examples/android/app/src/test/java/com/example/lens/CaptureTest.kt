package com.example.lens

import android.content.Context
import android.graphics.BitmapFactory
import androidx.compose.ui.test.isDisplayed
import androidx.compose.ui.test.junit4.createEmptyComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.onRoot
import androidx.compose.ui.test.performClick
import androidx.test.core.app.ActivityScenario
import androidx.test.core.app.ApplicationProvider
import androidx.test.ext.junit.runners.AndroidJUnit4
import com.github.takahirom.roborazzi.ExperimentalRoborazziApi
import com.github.takahirom.roborazzi.RoborazziOptions
import com.github.takahirom.roborazzi.RoborazziTaskType
import com.github.takahirom.roborazzi.captureRoboImage
import dev.pinhole.CameraEmulator
import dev.pinhole.DeviceProfiles
import dev.pinhole.robolectric.EmulatedCameraRule
import dev.pinhole.scene.Scene
import dev.pinhole.testing.Picture
import kotlinx.coroutines.test.StandardTestDispatcher
import org.junit.After
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import java.time.Duration

@RunWith(AndroidJUnit4::class)
class CaptureTest {
    @get:Rule val phone = EmulatedCameraRule(CameraEmulator.builder().profile(DeviceProfiles.named("flagship")))

    @get:Rule val compose = createEmptyComposeRule(StandardTestDispatcher())

    private val context: Context = ApplicationProvider.getApplicationContext()
    private lateinit var screen: ActivityScenario<MainActivity>

    @Before
    fun openTheCameraTab() {
        phone.app().setCameraPermission(true)
        screen = ActivityScenario.launch(MainActivity::class.java)
        compose.onNodeWithText("Camera").performClick()
        phone.advance(Duration.ofSeconds(1))
    }

    @After
    fun leaveNothingOpen() {
        screen.close()
        phone.assertNothingOpen()
    }

    @Test
    fun savesAnUprightPhoto() {
        phone.show(Scene.solid(0xD02020))

        compose.onNodeWithText("Photo").performClick()
        phone.advanceUntil { compose.onNodeWithText("Photo saved").isDisplayed() }

        val photo = Picture.ofJpeg(context.photoFile.readBytes()).upright()
        photo.assertColorAt(0.5, 0.5, 0xD02020)
        assertTrue(photo.height() > photo.width())
    }

    @Test
    fun recordsAVideo() {
        compose.onNodeWithText("Record").performClick()
        phone.advanceUntil { compose.onNodeWithText("Recording, 1 s").isDisplayed() }
        compose.onNodeWithText("Stop").performClick()
        phone.advanceUntil { compose.onNodeWithText("Video saved").isDisplayed() }

        assertTrue(context.videoFile.length() > 10_000)
    }

    @Test
    @OptIn(ExperimentalRoborazziApi::class)
    fun showsThePreviewBehindItsButtons() {
        val file = "build/screenshots/camera.png"

        // With Roborazzi's Gradle plug-in, its tasks choose between recording and comparing.
        compose.onRoot().captureRoboImage(file, RoborazziOptions(taskType = RoborazziTaskType.Record))

        val shot = BitmapFactory.decodeFile(file)
        val middle = IntArray(200 * 200).also { shot.getPixels(it, 0, 200, shot.width / 2 - 100, shot.height / 2 - 100, 200, 200) }
        Picture.ofRgb(middle, 200, 200).assertNotBlank()
    }
}
