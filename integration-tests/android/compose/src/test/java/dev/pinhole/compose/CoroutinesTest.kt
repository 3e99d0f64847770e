package dev.pinhole.compose

import android.os.Handler
import android.os.HandlerThread
import android.os.SystemClock
import androidx.test.ext.junit.runners.AndroidJUnit4
import dev.pinhole.CameraEmulator
import dev.pinhole.robolectric.EmulatedCameraRule
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.FlowPreview
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.debounce
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNull
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.shadows.ShadowLooper
import java.time.Duration
import java.util.concurrent.Executors
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.time.Duration.Companion.milliseconds

@RunWith(AndroidJUnit4::class)
@OptIn(ExperimentalCoroutinesApi::class, FlowPreview::class)
class CoroutinesTest {
    @get:Rule val phone = EmulatedCameraRule()

    private val pools = listOf(Executors.newSingleThreadExecutor(), Executors.newScheduledThreadPool(2))
    private val dispatchers: List<CoroutineDispatcher> =
        listOf(Dispatchers.Main, Dispatchers.IO, Dispatchers.Default, Dispatchers.Unconfined, Dispatchers.IO.limitedParallelism(1)) +
            pools.map { it.asCoroutineDispatcher() }

    @After
    fun endThePools() = pools.forEach { it.shutdown() }

    private fun <T> assertOnEachDispatcher(millis: Long, expected: T, work: suspend () -> T) {
        for (dispatcher in dispatchers) {
            val start = SystemClock.uptimeMillis()
            val result = CoroutineScope(dispatcher).async { work() }

            phone.advanceUntil({ result.isCompleted }, Duration.ofHours(2))

            assertEquals("$dispatcher", millis to expected, SystemClock.uptimeMillis() - start to result.getCompleted())
        }
    }

    @Test
    fun delayTakesThePhonesTime() = assertOnEachDispatcher(3_600_000, Unit) { repeat(10) { delay(360_000) } }

    @Test
    fun aTimeoutTakesThePhonesTime() = assertOnEachDispatcher(60_000, null) { withTimeoutOrNull<Unit>(60_000) { awaitCancellation() } }

    @Test
    fun aTimeoutThatIsMetIsCancelled() = assertOnEachDispatcher(1000, Unit) { withTimeoutOrNull(60_000) { delay(1000) } }

    @Test
    fun aThreadThatPrintsIsNotTakenForOneOfGradles() = assertOnEachDispatcher(100, Unit) {
        repeat(10) {
            repeat(50) { println("A line of the app's log") }
            delay(10)
        }
    }

    @Test
    fun flowsFollow() = assertOnEachDispatcher(10_000, listOf(2, 4)) {
        flow {
            for ((value, pause) in listOf(1 to 1000L, 2 to 4000L, 3 to 1000L, 4 to 4000L)) {
                emit(value)
                delay(pause)
            }
        }.debounce(2000).toList()
    }

    @Test
    fun idlingTheMainLooperMovesThemToo() {
        val job = CoroutineScope(Dispatchers.IO).async { delay(60_000) }

        ShadowLooper.shadowMainLooper().idleFor(Duration.ofMillis(59_999))
        assertFalse(job.isCompleted)
        ShadowLooper.shadowMainLooper().idleFor(Duration.ofMillis(2))
        assertTrue(job.isCompleted)
    }

    @Test
    fun aTimerTakesWhatItHasLeftToTheNextPhone() {
        val job = CoroutineScope(Dispatchers.IO).async { delay(60_000) }
        phone.advance(Duration.ofSeconds(20))

        phone.restart(CameraEmulator.builder())

        phone.advance(Duration.ofSeconds(39))
        assertFalse(job.isCompleted)
        phone.advance(Duration.ofSeconds(1))
        assertTrue(job.isCompleted)
    }

    @Test
    fun aTestThatBlocksIsNotLeftWaiting() {
        val start = SystemClock.uptimeMillis()

        val result = runBlocking {
            delay(5)
            withContext(Dispatchers.IO) { withTimeoutOrNull<Unit>(5) { awaitCancellation() } }
        }

        assertNull(result)
        assertEquals(start, SystemClock.uptimeMillis())
    }

    @Test
    fun norIsALooperThatBlocks() {
        val done = AtomicBoolean()
        val thread = HandlerThread("blocks").apply { start() }
        Handler(thread.looper).post {
            runBlocking { delay(50) }
            done.set(true)
        }

        phone.advanceFrames(1)

        assertTrue(done.get())
        thread.quit()
    }

    @Test
    fun runTestStillEndsATestThatHangs() {
        assertThrows(AssertionError::class.java) { runTest(timeout = 50.milliseconds) { awaitCancellation() } }
    }

    @Test
    fun runTestKeepsItsOwnClockAndItsOwnLimit() = runTest {
        phone.advance(Duration.ofMinutes(5))

        delay(1000)

        assertEquals(1000, testScheduler.currentTime)
    }
}
