"""Carries messages between hosts, and turns news of a death into OBITUARYs.

- A host learns a route from the driver, or from any message that the process sends it. A message without one is
  held while the driver is asked.
- START goes by way of the driver, which chooses the actor. Messages that reach that actor before the START wait there.
- Watchers and waiting callers are known only to their own host. A host announces a death on all its links, and
  answers a late message with an OBITUARY. The driver announces the death of a whole host.
"""

from __future__ import annotations

from collections import Counter

from actors.kernel.messages import OBITUARY, START, Message, obituary
from actors.kernel.process import Process
from actors.kernel.tape import Tape
from actors.ray.link import Link
from actors.ray.loop import StepLoop
from actors.ray.wire import DRIVER, WATCH, Batch, Died, HostDown, Note, Route, Settings, decode_batch
from device.os.runtime import INIT_PID, SHELL_PID


class Router(StepLoop):
    def __init__(self, settings: Settings, number: int, tape: Tape | None) -> None:
        super().__init__(settings, number, tape)
        self.routes = {INIT_PID: DRIVER, SHELL_PID: DRIVER}
        self.links: dict[int, Link] = {}
        self.sent: Counter[int] = Counter()  # batches by host, since the subclass last took the count
        self.received: Counter[int] = Counter()
        self.unsent: dict[int, Link] = {}
        self.hosts_down: set[int] = set()
        self._held: dict[int, list[Message]] = {}  # until their target's route is known
        self._early: dict[int, list[Message]] = {}  # until their target has started here
        self._died_here: set[int] = set()
        self._watchers: dict[int, dict[int, None]] = {}

    # For subclasses

    def spawn(self, start: Message) -> None:
        raise NotImplementedError

    def locate(self, pid: int) -> None:
        """Leads to set_route() or mourn(), now or later."""
        raise NotImplementedError

    def accept_start(self, start: Message) -> None:
        self.enqueue(start)
        self.set_route(start.target, self.number)

    def take_note(self, source: int, note: Note) -> None:
        if isinstance(note, Route):
            self.set_route(note.pid, note.host)
        elif isinstance(note, Died):
            self.mourn(note.pid)
        elif isinstance(note, HostDown):
            self.lose_host(note.host)

    # The kernel's host

    def send(self, message: Message) -> None:
        host = self.routes.get(message.target)
        if message.kind == START:
            self.spawn(message)
        elif host == self.number:
            self.enqueue(message)
        elif host is not None:
            (self.unsent.get(host) or self.outgoing(host)).messages.append(message)
        elif message.target in self._held:
            self._held[message.target].append(message)
        else:
            self._held[message.target] = [message]
            self.locate(message.target)

    def watch(self, watcher: Process, pid: int) -> None:
        self._watchers.setdefault(pid, {})[watcher.pid] = None
        self.send(Message(WATCH, watcher.pid, pid))

    def exited(self, process: Process) -> None:
        self._died_here.add(process.pid)
        for host in self.links:
            self.tell(host, Died(process.pid))
        self.mourn(process.pid)
        for watched in process.watched():
            self._watchers.get(watched, {}).pop(process.pid, None)

    # The loop's

    def started(self, pid: int) -> None:
        self._died_here.discard(pid)
        self.enqueue_first(self._early.pop(pid, []))

    def undeliverable(self, message: Message) -> None:
        if message.target not in self._died_here and self.number != DRIVER:
            self._early.setdefault(message.target, []).append(message)
        elif message.kind != OBITUARY:
            self.send(obituary(message.target, message.source, self.clock.read()))

    # Routes and deaths

    def set_route(self, pid: int, host: int) -> None:
        self.routes[pid] = host
        for message in self._held.pop(pid, ()):
            self.send(message)

    def mourn(self, pid: int) -> None:
        self.routes.pop(pid, None)
        mourners = self._watchers.pop(pid, {})
        mourners.update((caller.pid, None) for caller in self.calling.values() if caller.waits_for(pid))
        mourners.update((message.source, None) for message in self._held.pop(pid, ()) if message.kind != OBITUARY)
        for mourner in mourners:
            if mourner in self.kernel.processes:
                self.enqueue(obituary(pid, mourner, self.clock.read()))

    def lose_host(self, host: int) -> None:
        self.hosts_down.add(host)
        self.links.pop(host, None)
        self.unsent.pop(host, None)
        for pid in [pid for pid, place in self.routes.items() if place == host]:
            self.mourn(pid)

    # Links

    def link(self, host: int) -> Link:
        if host not in self.links:
            self.links[host] = Link(host)
        return self.links[host]

    def outgoing(self, host: int) -> Link:
        link = self.unsent[host] = self.link(host)
        return link

    def tell(self, host: int, note: Note) -> None:
        self.outgoing(host).notes.append(note)

    def transmit(self) -> None:
        for host, link in list(self.unsent.items()):
            if link.line is not None:
                del self.unsent[host]
                self.sent[host] += 1
                link.line.send(link.seal(self.number, self.clock.read()))

    def post_batch(self, data: bytes) -> None:
        """From any OS thread."""
        self.post(self.receive, decode_batch(data))

    def receive(self, arrival: Batch) -> None:
        source = arrival.source
        if source in self.hosts_down:  # nothing may follow an OBITUARY
            return
        routes = self.routes
        for batch in self.link(source).in_order(arrival):
            self.received[source] += 1
            self.clock.hear(batch.time_us)
            for message in batch.messages:
                if message.kind == START:
                    self.accept_start(message)
                    continue
                if message.kind != OBITUARY and message.source not in routes:
                    self.set_route(message.source, source)
                self.enqueue(message)
            for note in batch.notes:
                self.take_note(source, note)
