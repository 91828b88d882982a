"""Tells when a device spread over many hosts has settled, by counting batches on each channel.

Hosts report at different moments. If each was idle at its last report and every channel's counts agree, then no
batch was in flight across that cut, so only a timer can have started anything since (Mattern's channel counting).
"""

from __future__ import annotations

from collections.abc import Mapping


class Ledger:
    def __init__(self) -> None:
        self._in_flight: dict[tuple[int, int], int] = {}  # by sender and receiver; may be negative for a while
        self._busy: set[int] = set()
        self._gone: set[int] = set()

    def enter(self, host: int, idle: bool, sent: Mapping[int, int], received: Mapping[int, int]) -> None:
        """The counts are those since the host's last entry."""
        if idle:
            self._busy.discard(host)
        else:
            self._busy.add(host)
        for peer, count in sent.items():
            self._add((host, peer), count)
        for peer, count in received.items():
            self._add((peer, host), -count)

    def _add(self, channel: tuple[int, int], count: int) -> None:
        if self._gone.isdisjoint(channel) and (balance := self._in_flight.pop(channel, 0) + count):
            self._in_flight[channel] = balance

    def forget(self, host: int) -> None:
        self._gone.add(host)
        self._busy.discard(host)
        self._in_flight = {channel: count for channel, count in self._in_flight.items() if host not in channel}

    def awaited(self) -> set[int]:
        """The hosts that keep the device from settling: each is busy, or has yet to report its end of a batch."""
        return self._busy | {receiver if count > 0 else sender for (sender, receiver), count in self._in_flight.items()}

    def is_settled(self) -> bool:
        return not self._in_flight and not self._busy
