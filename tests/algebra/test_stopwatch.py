from types import SimpleNamespace

from quizgen.algebra import stopwatch


def test_it_counts_processor_time_and_not_waiting(monkeypatch):
    now = SimpleNamespace(clock=100.0, processor=7.0)
    clocks = SimpleNamespace(monotonic=lambda: now.clock, thread_time=lambda: now.processor)
    monkeypatch.setattr(stopwatch, "time", clocks)
    watch = stopwatch.Stopwatch()
    readings = []
    for now.clock, now.processor in [(100.001, 7.001), (100.25, 7.25), (160, 7.5), (170, 11.25)]:
        readings.append(watch.seconds())
    assert readings == [0, 0, 0.25, 4]
