"""The `calculation` decorator: a pure array function with declared inputs, outputs and source."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from types import ModuleType
from typing import Any, Generic, NamedTuple, ParamSpec, TypeAlias, TypeVar

from gearcheck.base.errors import PluginError
from gearcheck.base.text import listing
from gearcheck.declare.quantity import Quantity, names

P = ParamSpec("P")
R = TypeVar("R")
Choice: TypeAlias = str | bool | None
PER_CASE, CASE_AXIS = ".per_case", "case"


class Input(NamedTuple):
    """An input that needs more than its name.

    `unit` asks for the value in that unit, and makes a quantity of another dimension an error at load.
    An `optional` input arrives as None when the design does not give enough to compute it.
    """

    name: str
    unit: str | None = None
    optional: bool = False


class Calculation(Generic[P, R]):
    """What `calculation` returns. Calling it calls the plain function."""

    def __init__(
        self,
        function: Callable[P, R],
        *,
        name: str,
        inputs: Mapping[str, Input],
        outputs: tuple[Quantity | str, ...],
        source: str,
        types: tuple[str, ...],
        when: Mapping[str, frozenset[Choice]],
        given: tuple[str, ...],
        absent: tuple[str, ...],
        radians: bool,
        replaces: tuple[str, ...],
        as_given: bool = False,
        costly: bool = False,
    ) -> None:
        self.function = self.__wrapped__ = function
        self.__doc__ = function.__doc__
        self.name = name
        self.inputs = inputs
        self.outputs = outputs
        self.source = source
        self.types = types
        self.when = when
        self.given = given
        self.absent = absent
        self.radians = radians
        self.replaces = replaces
        self.as_given = as_given
        self.costly = costly

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return self.function(*args, **kwargs)

    def __repr__(self) -> str:
        return f"<calculation {self.name}>"


def calculation(
    *,
    outputs: Sequence[Quantity | str],
    source: str,
    inputs: Mapping[str, str | Input] | None = None,
    symbols: Mapping[str, str | Input] | None = None,
    types: Iterable[str] = (),
    when: Mapping[str, Choice | Sequence[Choice]] | None = None,
    given: Iterable[str] = (),
    absent: Iterable[str] = (),
    radians: bool = False,
    name: str | None = None,
    replaces: Iterable[str] = (),
    as_given: bool = False,
    costly: bool = False,
) -> Callable[[Callable[P, R]], Calculation[P, R]]:
    """Declare a function of broadcasting arrays as a calculation.

    Args:
        outputs: What it returns, in order: a `Quantity`, or the name of one declared elsewhere. With no outputs it
            is a guard, whose failed `require` refuses the design as contradictory.
        source: Where the formula comes from.
        inputs: The quantity for each argument.
        symbols: A shared table of the same form, consulted for the arguments that `inputs` leaves out.
        types: The design types and families it serves. Empty means every type without parts.
        when: Choices or flags, and the values for which it applies. None stands for a choice that was not made.
        given: It applies only if the design gives all of these.
        absent: It applies only if the design gives none of these.
        radians: Angles go in and come out in radians, not degrees.
        name: Its name in records, if not the function's.
        replaces: The calculations, as 'plugin.name' or for one member as 'plugin.name[member]', whose place it takes.
        as_given: It restates an input: where it applies, its outputs count as given, for calculations and rules alike.
        costly: It takes milliseconds for each design, so `fix` and `size` run it only on their best candidates.
    """

    def declare(function: "Callable[P, R]") -> "Calculation[P, R]":
        label = name or function.__name__
        if not source or not source.strip():
            raise PluginError(f"calculation {label} must cite a source")
        declared = (outputs,) if isinstance(outputs, (Quantity, str)) else tuple(outputs)
        for output in declared:
            if isinstance(output, Quantity) and (output.default is not None or output.same_as):
                raise PluginError(
                    f"{output.name} has a default, so declare it in gearcheck_quantities, not as an output"
                )
        return Calculation(
            function,
            name=label,
            inputs=_match_arguments(label, function, inputs or {}, symbols or {}),
            outputs=declared,
            source=source,
            types=names(types),
            when=allowed_choices(when) if when else {},
            given=names(given),
            absent=names(absent),
            radians=radians,
            replaces=names(replaces),
            as_given=as_given,
            costly=costly,
        )

    return declare


def allowed_choices(when: Mapping[str, Choice | Sequence[Choice]] | None) -> dict[str, frozenset[Choice]]:
    return {
        key: frozenset([allowed] if allowed is None or isinstance(allowed, str | bool) else allowed)
        for key, allowed in (when or {}).items()
    }


def same(value: Any) -> Any:
    return value


def wire(target: Quantity | str, origin: str, **conditions: Any) -> Calculation[..., Any]:
    """A calculation that gives `target` the value of `origin`. It takes the other keywords of `calculation`."""
    name = target if isinstance(target, str) else target.name
    defaults: dict[str, Any] = {"source": f"The same as {origin}", "name": name.replace(".", "_")}
    return calculation(inputs={"value": origin}, outputs=[target], **(defaults | conditions))(same)


def per_case(name: str) -> str:
    """The name of a quantity's list of values, one for each case, along the axis 'case'.

    A calculation that returns such names says what the cases are. One that takes such a name gets that quantity
    worked out again for each case.
    """
    return name + PER_CASE


def _match_arguments(
    label: str, function: Callable[..., Any], inputs: Mapping[str, str | Input], symbols: Mapping[str, str | Input]
) -> dict[str, Input]:
    code = getattr(function, "__code__", None)
    if code and not function.__defaults__ and not function.__kwdefaults__ and not code.co_flags & _VARIADIC:
        # The common case; inspect.signature would cost more than the rest of the declaration.
        arguments, needed, open_ended = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount], None, False
    else:
        parameters = inspect.signature(function).parameters.values()
        named = [p for p in parameters if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
        arguments, needed = tuple(p.name for p in named), [p.name for p in named if p.default is p.empty]
        open_ended = any(p.kind is p.VAR_KEYWORD for p in parameters)
    found = {key: _input(entry) for key in (*arguments, *inputs) if (entry := inputs.get(key) or symbols.get(key))}
    if needed is None and len(found) == len(arguments) and all(map(found.__contains__, arguments)):
        return found
    if unknown := [key for key in (arguments if needed is None else needed) if key not in found]:
        raise PluginError(f"calculation {label} declares no input for its argument {listing(unknown)}")
    if not open_ended and (extra := [key for key in inputs if key not in arguments]):
        raise PluginError(f"calculation {label} declares the input {listing(extra)}, but has no such argument")
    return found


@cache
def _input(entry: str | Input) -> Input:
    return Input(entry) if isinstance(entry, str) else entry


_VARIADIC = inspect.CO_VARARGS | inspect.CO_VARKEYWORDS


def calculations_in(*modules: ModuleType) -> list[Calculation[..., Any]]:
    """The calculations that `modules` define, and those in their top-level lists, for `gearcheck_calculations`."""
    found: dict[int, Calculation[..., Any]] = {}
    for module in modules:
        for value in vars(module).values():
            if isinstance(value, list):
                found |= {id(item): item for item in value if isinstance(item, Calculation)}
            elif isinstance(value, Calculation) and value.function.__module__ == module.__name__:
                found[id(value)] = value
    return list(found.values())
