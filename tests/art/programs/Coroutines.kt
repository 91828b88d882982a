@file:JvmName("Coroutines")

import kotlinx.coroutines.*
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.flow.*

// Kotlin's runtime and its coroutines, which an APK brings along. The DEX built from this holds the parts of both that it
// uses, as every Kotlin app does. They are JetBrains', under the Apache License 2.0.
data class Point(val x: Int, val y: Float, val name: String? = null)
sealed class Result { object Empty : Result(); class Some(val value: Long) : Result() }
enum class Size { SMALL, LARGE }

val greeting by lazy { "hello".replaceFirstChar { it.uppercase() } }

fun describe(result: Result) = when (result) { Result.Empty -> "empty"; is Result.Some -> "some ${result.value}" }

fun main(args: Array<String>) {
    val point = Point(1, 2.5f)
    println("$point ${point.copy(name = "p").hashCode()} ${point == Point(1, 2.5f)} $greeting")
    println(listOf(Result.Empty, Result.Some(3)).map(::describe) + Size.valueOf("LARGE"))
    println((1..20).filter { it % 3 == 0 }.groupBy { it % 2 }.mapValues { it.value.sum() })
    println(sequence { var n = 1; while (true) { yield(n); n *= 3 } }.take(5).joinToString())
    println("a-b c".split("-", " ").sortedDescending() + "12".toIntOrNull() + Regex("(\\d+)x").find("a42x")?.groupValues)
    println(runCatching { point.name!!.length }.exceptionOrNull()?.javaClass)
    runBlocking {
        val parts = (1..3).map { async(Dispatchers.Default) { delay(30L - it * 10); it * it } }
        println(parts.awaitAll())
        val channel = Channel<Int>()
        launch(Dispatchers.IO) { repeat(3) { channel.send(it) }; channel.close() }
        for (item in channel) println(item)
        println(withTimeoutOrNull(20) { delay(10_000) })
        println(flowOf(1, 2, 3).map { it * 2 }.flowOn(Dispatchers.Default).toList())
        val job = launch { try { awaitCancellation() } finally { println("cancelled") } }
        yield()
        job.cancelAndJoin()
        println(runCatching { coroutineScope { launch { error("failed") } } }.exceptionOrNull()?.message)
    }
}
