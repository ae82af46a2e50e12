"""`gearcheck check` on one design, against a bare import of the five core packages."""

import compileall
import statistics
import subprocess
import sys
import time
from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "examples"
GEARCHECK = Path(sys.executable).with_name("gearcheck")
DESIGNS = ("spur", "winch", "rated_helical", "chernets", "gearbox")
CHECKS = {name: [GEARCHECK, "check", EXAMPLES / f"{name}.yaml"] for name in DESIGNS}
COMMANDS = {
    "bare import": [sys.executable, "-c", "import numpy, networkx, yaml, attrs, pluggy"],
    **CHECKS,
    "house rules": [*CHECKS["rated_helical"], "--ruleset", EXAMPLES / "rulesets" / "house.yaml"],
    "a plugin file": [*CHECKS["rated_helical"], "--plugin", EXAMPLES / "blank_volume.py"],
}


def seconds(command):
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main():
    # pip compiles an installed package; an editable one is compiled only if Python may write its cache.
    for folder in ("engine", "plugins", "rulesets"):
        compileall.compile_dir(EXAMPLES.parent / folder, quiet=1)
    rounds = [[seconds(command) for command in COMMANDS.values()] for _ in range(22)][1:]
    for index, name in enumerate(COMMANDS):
        took = statistics.median(each[index] for each in rounds)
        ratio = statistics.median(each[index] / each[0] for each in rounds)
        print(f"{name}: {took * 1000:.0f} ms, {ratio:.2f} times the bare import")


if __name__ == "__main__":
    main()
