"""The first half of loading a template: its names, laws, dimensions and plan."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from quizgen.algebra.dimensions import Dimensions
from quizgen.algebra.evaluate import range_required
from quizgen.algebra.functions import FUNCTIONS, Function
from quizgen.algebra.parser import parse_condition, parse_equation
from quizgen.algebra.plan import Plan
from quizgen.algebra.root_choice import Hint
from quizgen.algebra.tree import Equation, Name
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.hydraulics import correlations
from quizgen.problems.document import Document
from quizgen.problems.givens import Axis, read_axis, read_quantity
from quizgen.problems.prose import Prose, maths_fault
from quizgen.problems.schema import MAX_EQUATIONS, MAX_GIVENS, EquationSpec, GivenSpec, UnknownSpec
from quizgen.problems.template import Rule
from quizgen.problems.yaml_reader import Place
from quizgen.units import DIMENSIONLESS, Quantity, Unit, parse_unit, si_unit

TEMPLATE_FUNCTIONS: Mapping[str, Function] = {
    **FUNCTIONS,
    "colebrook": Function("colebrook", correlations.colebrook, arity=2),
    "swamee_jain": Function("swamee_jain", correlations.swamee_jain, arity=2),
    "friction_factor": Function("friction_factor", correlations.friction_factor, arity=2),
}


def check_name(name: str) -> None:
    if name == "pi":
        raise QuizgenError("pi is built in, and cannot be given another value")
    if not re.fullmatch(r"[^\W\d_]\w{0,39}", name):
        fix = "A name starts with a letter, and has up to 40 letters, digits and underscores."
        raise QuizgenError(Fault(f"'{excerpt(name)}' cannot be a name", fix=fix))


class Scope:
    """Reads `given`, `equations` and `unknowns`, recording faults in the document rather than stopping.

    Once an entry is broken, checks that would only echo its fault are skipped.
    """

    def __init__(self, document: Document) -> None:
        self.document = document
        self.axes: list[Axis] = []
        self.givens: dict[str, Place] = {}
        self.words: set[str] = set()
        self.units: dict[str, Unit] = {}
        self.symbols: dict[str, str] = {}
        self.equations: dict[str, Equation] = {}
        self.says: dict[Equation, Place] = {}
        self.complete = True
        """Whether every given and equation could be read, so that all names are known."""
        self._read_givens()
        self._read_equations()
        self.unknowns = list(
            dict.fromkeys(n for e in self.equations.values() for n in e.names if n not in self.givens)
        )
        constants = [item for axis in self.axes if axis.size == 1 for item in axis.at(0).items()]
        self.dimensions = Dimensions(
            {name: unit.dimension for name, unit in self.units.items()},
            {name: value.si for name, value in constants if isinstance(value, Quantity)},
        )
        self._settings = self._read_unknowns()

    def _read_givens(self) -> None:
        document = self.document
        entries = document.entries("given") if isinstance(document.at("given"), dict) else []
        for name, place in entries[:MAX_GIVENS]:
            before = len(document.faults)
            spec = document.validate(GivenSpec, place)
            with document.checking(place, f"given '{excerpt(name)}'"):
                if spec:
                    self._add_axis(read_axis(name, spec), spec, place)
            if len(document.faults) > before:
                self.givens.setdefault(name, place)
                grouped = document.at(*place, "rows") or document.at(*place, "table")
                self.complete &= not grouped
        self.complete &= bool(entries) or not document.at("given")

    def _add_axis(self, axis: Axis, spec: GivenSpec, place: Place) -> None:
        for name, value in axis.at(0).items():
            check_name(name)
            if name in self.givens:
                raise QuizgenError(
                    f"'{name}' is already given on line {self.document.line(self.givens[name])}"
                )
            self.givens[name] = place
            if isinstance(value, Quantity):
                self.units[name] = value.unit
            else:
                self.words.add(name)
        for name, symbol in (spec.symbols | {axis.name: spec.symbol}).items():
            if symbol and name not in axis.at(0):
                raise QuizgenError(
                    Fault(f"there is no column '{excerpt(name)}'", fix=did_you_mean(name, axis.at(0)))
                )
            self.set_symbol(name, symbol)
        self.axes.append(axis)

    def set_symbol(self, name: str, symbol: str | None) -> None:
        if symbol:
            if cause := maths_fault(symbol):
                raise QuizgenError(f"the symbol '{excerpt(symbol)}' {cause}")
            self.symbols[name] = symbol.strip("$ ")

    def _read_equations(self) -> None:
        document = self.document
        entries = document.entries("equations")
        if isinstance(document.at("equations"), str):
            document.fault(("equations",), "'equations' should be a list", "Start each one's line with '- '.")
            self.complete = False
        if len(entries) > MAX_EQUATIONS:
            document.fault(("equations",), f"there are more than {MAX_EQUATIONS} equations")
            self.complete, entries = False, []
        for key, place in entries:
            label = key if isinstance(key, str) else str(key + 1)
            inner = document.entries(*place)
            if isinstance(key, int) and len(inner) == 1 and inner[0][0] not in ("law", "say", 0):
                label, place = inner[0]  # "- name: law" names an equation in a list.
            if (spec := document.validate(EquationSpec, place)) is not None:
                with document.checking((*place, "law")):
                    equation = self.equation(spec.law, (*place, "law"))
                    self.equations.setdefault(label, equation)
                    self.says[equation] = (*place, "say")
        if len(self.equations) < len(entries):
            self.complete = False
            if not document.faults:
                document.fault(("equations",), "two equations have the same name")

    def equation(self, text: str, place: Place) -> Equation:
        equation = parse_equation(text, TEMPLATE_FUNCTIONS, self.document.line(place))
        self._refuse_words(equation.names)
        return equation

    def _refuse_words(self, names: Iterable[str]) -> None:
        if words := sorted(self.words.intersection(names)):
            raise QuizgenError(
                f"the given '{words[0]}' is words, not a number, so it cannot be computed with"
            )

    def _read_unknowns(self) -> dict[str, UnknownSpec]:
        document, settings = self.document, {}
        for name, place in document.entries("unknowns") if isinstance(document.at("unknowns"), dict) else []:
            spec = document.validate(UnknownSpec, place)
            with document.checking(place, f"unknown '{excerpt(name)}'"):
                if spec and self.require_unknown(name):
                    self.set_symbol(name, spec.symbol)
                    if spec.unit:
                        self.declare(name, parse_unit(spec.unit))
                    settings[name] = spec
        return settings

    def require_unknown(self, name: str) -> bool:
        if name in self.givens:
            raise QuizgenError("it is a given, not an unknown")
        if name not in self.unknowns and self.complete:
            fix = did_you_mean(name, self.unknowns) or f"The unknowns are {listed(self.unknowns) or 'none'}."
            raise QuizgenError(Fault("no equation has this name in it", fix=fix))
        return name in self.unknowns

    def declare(self, name: str, unit: Unit) -> None:
        if not self.dimensions.declare(name, unit.dimension):
            raise QuizgenError(f"its unit is '{unit}' here, but '{self.units[name]}' under 'unknowns'")
        self.units[name] = unit

    def require_names(self, names: Collection[str], also: Collection[str] = ()) -> None:
        self._refuse_words(names)
        known = [*self.givens, *self.unknowns, *also]
        if self.complete and (strange := [name for name in names if name not in known]):
            cause = "'{}' is neither a given nor in any equation"
            raise QuizgenError(
                *(Fault(cause.format(excerpt(n)), fix=did_you_mean(n, known)) for n in strange)
            )

    def rule(self, text: str, place: Place) -> Rule:
        condition = parse_condition(text, TEMPLATE_FUNCTIONS, self.document.line(place))
        self.require_names(condition.names)
        self.dimensions.copy().check(condition)
        return Rule(condition)

    def prose(self, text: str, place: Place, solved: bool = False) -> Prose:
        """Checked text. Only that of a worked solution (`solved`) may print unknowns."""
        prose = Prose(text)
        allowed = {*self.givens, *(self.unknowns if solved else ()), *(() if self.complete else prose.names)}
        with self.document.checking(place):
            hidden = set(self.unknowns) - allowed
            if faults := list(prose.faults(allowed, hidden, self.document.line((*place, 0)))):
                raise QuizgenError(*faults)
        return prose

    def settle(self, asked_as_pure: Mapping[str, Place]) -> Plan | None:
        """Check every equation's dimensions and derive the plan, once all declared units are in."""
        document = self.document
        for equation in self.equations.values():
            with document.checking(()):
                self.dimensions.check(equation)
        for name, place in asked_as_pure.items():
            if not self.dimensions.declare(name, DIMENSIONLESS) and (found := self.dimensions.of(Name(name))):
                cause = f"'{name}' is asked with no unit, but its dimensions make it {found.describe()}"
                document.fault(place, cause, f"Add unit: {si_unit(found)}, or correct the equations.")
        if not self.complete:
            return None
        for name in self.unknowns:
            if dimension := self.dimensions.of(Name(name)):
                self.units.setdefault(name, si_unit(dimension))
        with document.checking(("equations",)):
            plan = Plan(list(self.equations.values()), self.givens, self._hints())
            vague = [name for name in self.unknowns if name not in self.units]
            if vague and not document.faults:
                fix = f"Give its unit under 'unknowns', like {vague[0]}: {{unit: m}}."
                raise QuizgenError(Fault(f"the equations leave the dimension of '{vague[0]}' open", fix=fix))
            return plan
        return None

    def _hints(self) -> dict[str, Hint]:
        hints = {name: Hint(unit=self.units[name]) for name in self.unknowns if name in self.units}
        for name, spec in self._settings.items():
            with self.document.checking(("unknowns", name), f"unknown '{name}'"):
                if name in hints:
                    hints[name] = _hint(spec, parse_unit(spec.unit) if spec.unit else hints[name].unit)
        conditions = []
        for _, place in self.document.entries("require")[:MAX_EQUATIONS]:
            with contextlib.suppress(QuizgenError):  # Reported when the requirements themselves are read.
                conditions.append(parse_condition(str(self.document.at(*place)), TEMPLATE_FUNCTIONS))
        return {
            name: replace(hint, required=range_required(conditions, name)) for name, hint in hints.items()
        }


def _hint(spec: UnknownSpec, unit: Unit) -> Hint:
    texts = {"low": spec.min, "high": spec.max, "guess": spec.guess}
    given = {key: read_quantity(text, unit).si for key, text in texts.items() if text}
    hint = Hint(given.get("low", -math.inf), given.get("high", math.inf), given.get("guess"), unit)
    if hint.low >= hint.high:
        raise QuizgenError("min must be less than max")
    return hint
