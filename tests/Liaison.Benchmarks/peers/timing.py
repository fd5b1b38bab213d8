"""Times a peer as the harness times Liaison: the median of the runs that fit the budget, once warm."""
import json
import os
import statistics
import time


def report(run, before=lambda: None):
    """`before` is called ahead of each run and is not timed: to clear SymPy's cache, say."""
    def once():
        before()
        start = time.perf_counter()
        value = run()
        return time.perf_counter() - start, value

    def show(times):
        number = float(value) if isinstance(value, (int, float)) else None
        print(json.dumps({"seconds": statistics.median(times), "value": number}), flush=True)

    # The first run imports and compiles. Its time stands only if the harness stops waiting before another has ended.
    first, value = once()
    show([first])
    times, end = [], time.perf_counter() + float(os.environ.get("LIAISON_REPEAT_SECONDS", 2))
    while not times or time.perf_counter() < end:
        times.append(once()[0])
    show(times)
