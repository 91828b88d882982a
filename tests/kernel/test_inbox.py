import threading

from actors.kernel.inbox import Inbox


def test_a_wait_of_under_a_microsecond_after_an_item_ends():
    inbox, taken = Inbox(), []

    def alternate():
        for number in range(3000):
            inbox.put(number)
            taken.extend(inbox.take(0) + inbox.take((number % 30 + 1) * 1e-7))

    thread = threading.Thread(target=alternate, daemon=True)
    thread.start()
    thread.join(60)
    assert taken == list(range(3000))


def test_a_wait_ends_with_the_first_item():
    inbox = Inbox()
    threading.Timer(0.01, inbox.put, ["late"]).start()
    assert inbox.take(None) == ["late"]
