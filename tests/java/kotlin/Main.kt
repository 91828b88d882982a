package com.example.coroutines

import android.app.Activity
import android.os.Bundle
import android.os.SystemClock
import android.util.Log
import android.widget.TextView
import java.util.concurrent.Executors
import kotlin.properties.Delegates
import kotlin.random.Random
import kotlin.time.Duration.Companion.milliseconds
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.sync.*

data class Item(val name: String, val price: Double)

enum class Size { SMALL, LARGE }

sealed interface State {
    data object Idle : State
    data class Loaded(val count: Int) : State
}

/** Logs one line for each thing that it tries. */
class Main : Activity() {
    private val scope = MainScope()
    private val items by lazy { listOf(Item("tea", 2.5), Item("cake", 4.0), Item("toast", 1.25)) }

    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        val label = TextView(this)
        setContentView(label)
        scope.launch {
            library()
            dispatchers()
            failures()
            streams()
            label.text = "done"
            delay(60_000)
        }.invokeOnCompletion { say("destroyed", it is CancellationException) }
    }

    override fun onDestroy() {
        scope.cancel()
        super.onDestroy()
    }

    private fun say(what: String, value: Any?) = Log.i("kotlin", "$what: $value")

    private fun thread() = Thread.currentThread().name.substringBefore("-")

    private fun library() {
        say("groups", items.groupBy { it.name.first() }.mapValues { (_, group) -> group.sumOf { it.price } })
        say("sorted", items.sortedWith(compareByDescending<Item> { it.price }.thenBy { it.name }).first().copy(price = 0.0))
        say("builders", buildList { addAll(1..4); removeAt(0); remove(4) } + buildMap { put(1, 2) }.values + ArrayDeque(setOf(9)))
        say("sequence", sequence { yield(1); yieldAll(generateSequence(2) { it * 2 }) }.take(5).windowed(2, 2).toList())
        say("text", Regex("(\\w+)=(\\d+)").findAll("a=1, b=22").joinToString { it.groupValues[2].padStart(3, '0') })
        say("format", "%.2f %s".format(items[2].price, " x y ".trim().uppercase().split(" ")) + "1.5".toDoubleOrNull())
        say("kinds", "${Size.entries} ${State.Idle} ${Size.valueOf("LARGE").ordinal} ${items[0]::class.simpleName}")
        var seen = ""
        var watched by Delegates.observable(1) { _, old, new -> seen = "$old>$new" }
        watched = 2
        say("others", "$seen ${Random.nextInt(1)} ${1500.milliseconds} ${runCatching { error("no") }}")
    }

    private suspend fun dispatchers() = coroutineScope {
        val start = SystemClock.uptimeMillis()
        delay(100)
        val slow = listOf(Dispatchers.Default, Dispatchers.IO).map { async(it) { delay(200); thread() } }
        say("threads", "${slow.awaitAll()} ${thread()} ${(SystemClock.uptimeMillis() - start) / 100}")
        val mutex = Mutex()
        var count = 0
        List(8) { launch(Dispatchers.Default) { repeat(3) { mutex.withLock { val old = count; yield(); count = old + 1 } } } }.joinAll()
        say("mutex", count)
        say("blocking", withContext(Dispatchers.IO) { runBlocking { delay(10); Thread.sleep(10); thread() } })
        Executors.newSingleThreadExecutor().asCoroutineDispatcher().use { say("executor", withContext(it) { thread() }) }
    }

    private suspend fun failures() {
        say("timeout", withTimeoutOrNull(50) { withContext(Dispatchers.Default) { delay(5000) } })
        val failed = runCatching { coroutineScope { launch { delay(5000) }; launch(Dispatchers.IO) { error("broken") } } }
        say("failure", failed.exceptionOrNull()?.message)
        val handler = CoroutineExceptionHandler { _, error -> say("handler", error.message) }
        supervisorScope { launch(handler) { require(false) { "handled" } } }
        say("interrupt", withTimeoutOrNull(50) { runInterruptible(Dispatchers.IO) { Thread.sleep(5000) } })
    }

    private suspend fun streams() = coroutineScope {
        val channel = Channel<Int>()
        launch(Dispatchers.Default) { repeat(4) { channel.send(it) }; channel.close() }
        say("channel", channel.toList())
        say("flow", flow { repeat(4) { delay(5); emit(it) } }.map { it * it }.flowOn(Dispatchers.IO).filter { it > 0 }.toList())
        val state = MutableStateFlow<State>(State.Idle)
        launch(Dispatchers.Default) { state.update { State.Loaded(3) } }
        say("state", state.first { it is State.Loaded })
    }
}
