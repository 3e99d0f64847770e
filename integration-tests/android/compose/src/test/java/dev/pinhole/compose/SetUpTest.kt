package dev.pinhole.compose

import android.os.Build
import androidx.camera.lifecycle.ProcessCameraProvider
import androidx.camera.lifecycle.awaitInstance
import androidx.compose.material3.Text
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.ui.test.assertIsDisplayed
import androidx.compose.ui.test.junit4.ComposeContentTestRule
import androidx.compose.ui.test.junit4.createComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.test.core.app.ApplicationProvider
import androidx.test.ext.junit.runners.AndroidJUnit4
import dev.pinhole.CameraEmulator
import dev.pinhole.DeviceProfiles
import dev.pinhole.internal.robolectric.Libraries
import dev.pinhole.robolectric.EmulatedCameraRule
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.delay
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.withContext
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.rules.RuleChain
import org.junit.runner.Description
import org.junit.runner.RunWith
import org.junit.runners.model.Statement

/** Each test runs the two rules itself, so that it can choose them and see how they fail. */
@RunWith(AndroidJUnit4::class)
class SetUpTest {
    private var phone = EmulatedCameraRule()

    private fun run(compose: ComposeContentTestRule, body: () -> Unit) = RuleChain.outerRule(phone).around(compose).apply(
        object : Statement() {
            override fun evaluate() = body()
        },
        Description.createTestDescription(javaClass, "inner"),
    ).evaluate()

    private fun useCameraXInAnEffect(compose: ComposeContentTestRule) = run(compose) {
        var done = false
        compose.setContent {
            LaunchedEffect(Unit) {
                try {
                    val provider = ProcessCameraProvider.awaitInstance(ApplicationProvider.getApplicationContext())
                    withContext(Dispatchers.IO) { delay(1) } // In case CameraX was ready at once.
                    provider.unbindAll()
                } finally {
                    done = true
                }
            }
        }
        phone.advanceUntil { done }
    }

    @Test
    fun theRecipeKeepsAnEffectOnTheMainThread() {
        useCameraXInAnEffect(createComposeRule(StandardTestDispatcher()))

        assertEquals(emptyList<String>(), Libraries.warnOnce())
    }

    @Test
    fun withoutItTheFailureGivesTheRecipe() {
        val failure = assertThrows(IllegalStateException::class.java) { useCameraXInAnEffect(createComposeRule()) }

        assertTrue(failure.stackTraceToString(), "createEmptyComposeRule(StandardTestDispatcher())" in failure.stackTraceToString())
    }

    @Test
    fun aProfileMayHaveItsOwnFingerprint() {
        phone =
            EmulatedCameraRule(CameraEmulator.builder().profile(DeviceProfiles.named("hal3").withBuildField("FINGERPRINT", "maker/phone")))
        val compose = createComposeRule(StandardTestDispatcher())

        run(compose) {
            compose.setContent { Text(Build.FINGERPRINT) }

            compose.onNodeWithText("maker/phone").assertIsDisplayed()
        }
    }
}
