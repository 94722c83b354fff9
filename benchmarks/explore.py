"""The wait for a new picture on the page, beside the same figure drawn from Python."""

import resource
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import ONE_THREAD, Row, Side, best_time, python
from tests.explore.browsing import browsing, serving

_ALLOWANCE = 0.5  # seconds
_CHANGES = {"coess_fig3": "peak_variance", "coess_fig2": "death", "holt_barfield_fig3": "amplitude"}
_VALUES = (0.11, 0.12, 0.13, 0.14)


def drawing(name: str) -> tuple[float, None]:
    from patchselect import figure

    return best_time(lambda: figure(name, **{_CHANGES[name]: _VALUES[0]})._repr_png_())[0], None


def _wait_on_the_page(name: str) -> Side:
    waits = []
    with serving(Path(), env=ONE_THREAD) as (_, address), browsing(address) as page:
        page.open(name)
        page.tab.locator(".summary").wait_for()
        for value in _VALUES:
            before, started = page.picture()[-2000:], time.perf_counter()
            page.type(_CHANGES[name], value)
            new_picture = page.tab.locator(f'.figure img:not([src$="{before}"])')
            while not new_picture.count():  # `wait_for` looks only twice a second
                time.sleep(0.02)
            waits.append(time.perf_counter() - started)
            page.tab.locator(".claims .pn-loading").wait_for(state="detached")
    return Side(min(waits), None, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)


def explore() -> Iterator[Row]:
    for name in _CHANGES:
        peer, ours = python("explore.drawing", name), _wait_on_the_page(name)
        extra = ours.seconds - peer.seconds
        case, target = f"A change on the page, {name}", f"≤ {_ALLOWANCE} s more"
        yield Row(case, ours, "from Python", peer, f"{extra:+.2f} s", target, extra <= _ALLOWANCE)
