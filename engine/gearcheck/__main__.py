"""The `gearcheck` program."""

import atexit
import gc
import os
import signal
import sys

# These hold nothing that must be closed. An outside plugin may, so its modules end as usual.
_LEFT_STANDING = {"gearcheck", "gearcheck_plugins", "attr", "click", "networkx", "numpy", "pluggy", "yaml"}


class _Stopped(BaseException):
    """Not a SystemExit, which would be blamed on whichever plugin was running."""


def _stop(number: int, _: object) -> None:
    """Unwinding removes a partial file and ends the workers. A second signal must not cut that short."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    raise _Stopped(128 + number)


def _leave_standing() -> None:
    """On its way out Python takes apart every module that it lists, and every cycle that is not frozen."""
    kept: list[object] = [sys.modules.pop(name) for name in [*sys.modules] if name.partition(".")[0] in _LEFT_STANDING]
    kept.append(kept)
    gc.freeze()


def run() -> None:
    atexit.register(_leave_standing)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, _stop)
    # Start-up makes many objects and little garbage; at the default threshold, collecting takes a fifth of its time.
    gc.set_threshold(500_000)
    # Nothing here gains from a pool of threads for linear algebra, and starting one takes a while.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        from gearcheck.cli import main

        main(prog_name="gearcheck")
    except _Stopped as stop:
        sys.exit(stop.args[0])


if __name__ == "__main__":
    run()
