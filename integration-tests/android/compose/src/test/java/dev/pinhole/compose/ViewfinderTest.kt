package dev.pinhole.compose

import android.graphics.Bitmap
import android.graphics.BitmapFactory
import android.graphics.Color
import android.graphics.Rect
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.camera.compose.CameraXViewfinder
import androidx.camera.core.CameraSelector
import androidx.camera.core.Preview
import androidx.camera.core.SurfaceRequest
import androidx.camera.lifecycle.ProcessCameraProvider
import androidx.camera.lifecycle.awaitInstance
import androidx.camera.view.PreviewView
import androidx.camera.viewfinder.core.ImplementationMode
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.test.junit4.createEmptyComposeRule
import androidx.compose.ui.test.onRoot
import androidx.compose.ui.viewinterop.AndroidView
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.compose.LocalLifecycleOwner
import androidx.test.core.app.ActivityScenario
import com.github.takahirom.roborazzi.ExperimentalRoborazziApi
import com.github.takahirom.roborazzi.RoborazziOptions
import com.github.takahirom.roborazzi.RoborazziTaskType
import com.github.takahirom.roborazzi.captureRoboImage
import dev.pinhole.CameraEmulator
import dev.pinhole.DeviceProfiles
import dev.pinhole.robolectric.EmulatedCameraRule
import dev.pinhole.robolectric.Quadrants
import dev.pinhole.scene.Thing
import kotlinx.coroutines.test.StandardTestDispatcher
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.ParameterizedRobolectricTestRunner
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode
import java.time.Duration

/** Roborazzi's screenshots of each of CameraX's viewfinders. They stay in build/screenshots. */
@RunWith(ParameterizedRobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(qualifiers = "w360dp-h720dp")
class ViewfinderTest(private val kind: String) {
    @get:Rule val phone = EmulatedCameraRule(CameraEmulator.builder().profile(DeviceProfiles.named("flagship")))

    @get:Rule val compose = createEmptyComposeRule(StandardTestDispatcher())

    companion object {
        @JvmStatic
        @ParameterizedRobolectricTestRunner.Parameters(name = "{0}")
        fun kinds() = listOf("EXTERNAL", "EMBEDDED", "PERFORMANCE", "COMPATIBLE")
    }

    @Composable
    private fun Viewfinder(selector: CameraSelector) {
        val preview = remember { Preview.Builder().build() }
        if (kind in ImplementationMode.entries.map { it.name }) {
            var request by remember { mutableStateOf<SurfaceRequest?>(null) }
            LaunchedEffect(Unit) { preview.setSurfaceProvider { request = it } }
            request?.let { CameraXViewfinder(it, Modifier.fillMaxSize(), ImplementationMode.valueOf(kind)) }
        } else {
            AndroidView(
                { context ->
                    PreviewView(context).apply {
                        implementationMode = PreviewView.ImplementationMode.valueOf(kind)
                        preview.surfaceProvider = surfaceProvider
                    }
                },
                Modifier.fillMaxSize(),
            )
        }
        val context = LocalContext.current
        val owner = LocalLifecycleOwner.current
        LaunchedEffect(Unit) { ProcessCameraProvider.awaitInstance(context).bindToLifecycle(owner, selector, preview) }
    }

    private fun launch(selector: CameraSelector = CameraSelector.DEFAULT_BACK_CAMERA): ActivityScenario<ComponentActivity> {
        phone.app().setCameraPermission(true)
        phone.show(Quadrants.scene().with(Thing.ball(0xFF00FF).at(0.5, 0.5).width(0.1)))
        return ActivityScenario.launch(ComponentActivity::class.java).onActivity {
            it.actionBar?.hide()
            it.setContent { Viewfinder(selector) }
        }
    }

    @OptIn(ExperimentalRoborazziApi::class)
    private fun screenshot(name: String): Bitmap {
        phone.advance(Duration.ofSeconds(1))
        val file = "build/screenshots/$kind-$name.png"
        compose.onRoot().captureRoboImage(file, RoborazziOptions(taskType = RoborazziTaskType.Record))
        return BitmapFactory.decodeFile(file)
    }

    private fun assertBallIsRoundAndInTheMiddle(shot: Bitmap) {
        val ball = Rect()
        for (y in 0 until shot.height) {
            for (x in 0 until shot.width) {
                val pixel = shot.getPixel(x, y)
                if (minOf(Color.red(pixel), Color.blue(pixel)) > Color.green(pixel) + 90) ball.union(x, y, x + 1, y + 1)
            }
        }
        assertEquals("$ball", 1.0, ball.width().toDouble() / ball.height(), 0.07)
        assertEquals(shot.width / 2f, ball.exactCenterX(), 2f)
        assertEquals(shot.height / 2f, ball.exactCenterY(), 2f)
    }

    @Test
    fun isUprightAndUnstretchedHoweverThePhoneIsHeld() {
        for (degrees in listOf(0, 270, 180, 90)) {
            phone.rotate(degrees)
            launch().use {
                val shot = screenshot("$degrees")

                assertEquals("at $degrees", Quadrants.UPRIGHT, Quadrants.`in`(shot))
                assertEquals(degrees % 180 == 0, shot.height > shot.width)
                assertBallIsRoundAndInTheMiddle(shot)
            }
        }
        phone.assertNothingOpen()
    }

    @Test
    fun theFrontCameraIsMirrored() {
        for (degrees in listOf(0, 270)) {
            phone.rotate(degrees)
            launch(CameraSelector.DEFAULT_FRONT_CAMERA).use {
                assertEquals("at $degrees", Quadrants.MIRRORED, Quadrants.`in`(screenshot("front-$degrees")))
            }
        }
    }

    @Test
    fun comesBackAfterTheScreenHasStopped() {
        launch().use {
            phone.advance(Duration.ofSeconds(1))
            it.moveToState(Lifecycle.State.CREATED)
            phone.assertNothingOpen()
            it.moveToState(Lifecycle.State.RESUMED)

            assertEquals(Quadrants.UPRIGHT, Quadrants.`in`(screenshot("again")))
        }
    }
}
