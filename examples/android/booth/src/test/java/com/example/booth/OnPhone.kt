@file:OptIn(ExperimentalCoroutinesApi::class)

package com.example.booth

import android.os.Handler
import android.os.Looper
import dev.pinhole.EmulatorControls
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.async
import kotlinx.coroutines.test.TestScope
import kotlinx.coroutines.test.advanceTimeBy
import kotlinx.coroutines.test.runCurrent

/** Runs [work] to its end, with the test's clock and the phone's moving in step. */
suspend fun <T> TestScope.on(phone: EmulatorControls, work: suspend () -> T): T {
    val main = Handler(Looper.getMainLooper())
    fun tick() {
        advanceTimeBy(1)
        runCurrent()
        main.postDelayed(::tick, 1)
    }
    val result = async { runCatching { work() } }
    main.post(::tick)
    try {
        phone.advanceUntil { result.isCompleted }
    } finally {
        main.removeCallbacksAndMessages(null)
    }
    return result.await().getOrThrow()
}
