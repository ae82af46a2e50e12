"""A plan as Mermaid or DOT: calculations in boxes, inputs in rounded boxes, and quantities on the arrows."""

import re
from collections.abc import Iterator

from gearcheck.base.text import printable
from gearcheck.compute.plan import Plan


def _parts(plan: Plan) -> tuple[dict[str, str], dict[tuple[str, str], list[str]]]:
    """Each node's identifier by its label, and the quantities that pass between two nodes."""
    nodes = {label: f"n{index}" for index, label in enumerate([*sorted(plan.sources), *(s.id for s in plan.steps)])}
    arrows: dict[tuple[str, str], list[str]] = {}
    for step in plan.steps:
        for name in dict.fromkeys(step.takes):
            if name in plan.provider:
                arrows.setdefault((nodes[plan.provider[name].id], nodes[step.id]), []).append(name)
            elif name in plan.sources:
                arrows[nodes[name], nodes[step.id]] = []
    taken = {name for names in arrows.values() for name in names}
    for name, step in plan.provider.items():
        if name not in taken:
            arrows[nodes[step.id], nodes.setdefault(name, f"n{len(nodes)}")] = []
    return nodes, arrows


def mermaid(plan: Plan) -> Iterator[str]:
    def text(label: str) -> str:
        return re.sub(r"[^\w.\[\] -]", lambda match: f"#{ord(match[0])};", label)

    nodes, arrows = _parts(plan)
    steps = {step.id for step in plan.steps}
    yield "flowchart LR"
    for label, node in nodes.items():
        yield f'    {node}["{text(label)}"]' if label in steps else f'    {node}(["{text(label)}"])'
    for (start, end), names in arrows.items():
        yield f'    {start} -->|"{"<br>".join(map(text, names))}"| {end}' if names else f"    {start} --> {end}"


def dot(plan: Plan) -> Iterator[str]:
    def text(*labels: str) -> str:
        return "\\n".join(printable(label).replace("\\", "\\\\").replace('"', '\\"') for label in labels)

    nodes, arrows = _parts(plan)
    steps = {step.id for step in plan.steps}
    yield from ("digraph calculations {", "    rankdir=LR;", "    node [shape=box];")
    for label, node in nodes.items():
        yield f'    {node} [label="{text(label)}"{"" if label in steps else ", style=rounded"}];'
    for (start, end), names in arrows.items():
        yield f"    {start} -> {end}" + (f' [label="{text(*names)}"];' if names else ";")
    yield "}"
