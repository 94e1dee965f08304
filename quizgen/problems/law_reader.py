"""The first half of loading a template: its names, laws, dimensions and plan."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from quizgen.algebra.calculus import Calculus, free_names
from quizgen.algebra.conditions import Condition, range_required
from quizgen.algebra.law_forms import FullForm, full_form, in_stated_units
from quizgen.algebra.parser import parse_condition, parse_equation
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.plan import Plan
from quizgen.algebra.root_choice import Hint
from quizgen.algebra.tree import Equation, Name, names_in, rewrite
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.problems.document import Document
from quizgen.problems.functions import TEMPLATE_FUNCTIONS
from quizgen.problems.given_reader import GivenReader
from quizgen.problems.givens import read_quantity
from quizgen.problems.prose import Prose
from quizgen.problems.schema import MAX_EQUATIONS, EquationSpec, UnknownSpec
from quizgen.problems.working_units import default_unit
from quizgen.problems.yaml_reader import Place
from quizgen.units import DIMENSIONLESS, NO_UNIT, Unit, parse_unit, si_unit


class Scope(GivenReader):
    """Reads `equations` and `unknowns` after `given`, recording faults in the document rather than stopping.

    Once an entry is broken, checks that would only echo its fault are skipped.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.equations: dict[str, Equation] = {}
        """Their derivatives and integrals are not yet worked out."""
        self.places: dict[str, Place] = {}
        self.full_forms: dict[str, FullForm] = {}
        self.hints: dict[str, Hint] = {}
        self.calculus = Calculus((), (), {})
        self._read_equations()
        names = (name for e in self.equations.values() for name in free_names(e.left, e.right))
        self.unknowns = [name for name in dict.fromkeys(names) if name not in self.givens]
        self._settings = self._read_unknowns()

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
                    if label not in self.equations:
                        self.equations[label], self.places[label] = self._law(label, spec, place), place
        if len(self.equations) < len(entries):
            self.complete = False
            if not document.faults:
                document.fault(("equations",), "two equations have the same name")

    def _law(self, label: str, spec: EquationSpec, place: Place) -> Equation:
        law = parse_equation(spec.law, TEMPLATE_FUNCTIONS, self.document.line((*place, "law")))
        if spec.full or spec.strike:
            with self.document.checking((*place, "full" if spec.full else "strike")):
                line = self.document.line((*place, "full"))
                general = parse_equation(spec.full, TEMPLATE_FUNCTIONS, line) if spec.full else law
                self.full_forms[label] = full_form(general, spec.strike)
            if not spec.full and label in self.full_forms:
                law = self.full_forms[label].reduced
        return self._computable(in_stated_units(law, {n: parse_unit(u) for n, u in spec.units.items()}))

    def wrong_law(self, label: str, text: str, place: Place) -> Equation:
        """In place of an empirical formula it is in the same units, unless it has other quantities."""
        law = parse_equation(text, TEMPLATE_FUNCTIONS, self.document.line(place))
        stated = self.equations[label].stated_units if label in self.equations else {}
        if all(
            name in stated or self.units.get(name, NO_UNIT).dimension == DIMENSIONLESS for name in law.names
        ):
            law = in_stated_units(law, {name: unit for name, unit in stated.items() if name in law.names})
        law = self._computable(law)
        self.require_names(free_names(law.left, law.right), also=self.calculus.variables)
        return law

    def _computable(self, law: Equation) -> Equation:
        law = law.rewritten(self.with_cells)
        self.refuse_non_numbers(law.names)
        return law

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
        self.refuse_non_numbers(names)
        known = [*self.givens, *self.unknowns, *also]
        if self.complete and (strange := [name for name in names if name not in known]):
            cause = "'{}' is neither a given nor in any equation"
            raise QuizgenError(
                *(Fault(cause.format(excerpt(n)), fix=did_you_mean(n, known)) for n in strange)
            )

    def rule(self, text: str, place: Place) -> Condition:
        condition = parse_condition(text, TEMPLATE_FUNCTIONS, self.document.line(place))
        test = rewrite(condition.test, self.with_cells)
        self.require_names(free_names(test))
        self.dimensions.copy().check(replace(condition, test=test))
        return replace(condition, test=self.calculus.expression(test))

    def prose(self, text: str, place: Place, solved: bool = False, tables: bool = True) -> Prose:
        """Checked text. Only that of a worked solution (`solved`) may print unknowns."""
        prose = Prose(text).expanded(dict.fromkeys(self.tables, "x") if tables else {})
        allowed = {*self.givens, *(self.unknowns if solved else ()), *(() if self.complete else prose.names)}
        with self.document.checking(place):
            hidden = set(self.unknowns) - allowed
            if faults := list(prose.faults(allowed, hidden, self.document.line((*place, 0)))):
                raise QuizgenError(*faults)
        return Prose(text).expanded(self.tables if tables else {})

    def settle(self, asked_as_pure: Mapping[str, Place]) -> Plan | None:
        """Check every equation's dimensions and derive the plan, once all declared units are in."""
        document = self.document
        for equation in self.equations.values():
            with document.checking(()):
                self._check_stated_units(equation)
                self.dimensions.check(equation)
        for form in self.full_forms.values() if not document.faults else ():
            with document.checking(()):
                self.dimensions.copy().check(form.equation)
        for name, place in asked_as_pure.items():
            if not self.dimensions.declare(name, DIMENSIONLESS) and (found := self.dimensions.of(Name(name))):
                cause = f"'{name}' is asked with no unit, but its dimensions make it {found.describe()}"
                document.fault(place, cause, f"Add unit: {si_unit(found)}, or correct the equations.")
        if not self.complete:
            return None
        for name in self.unknowns:
            if dimension := self.dimensions.of(Name(name)):
                self.units.setdefault(name, default_unit(name, dimension))
        with document.checking(("equations",)):
            self.hints = self._hints()
            self.calculus = Calculus(list(self.equations.values()), self.givens, self.hints)
            self._check_calculus()
            plan = Plan(self.calculus.laws(), self.givens, self.hints)
            vague = [name for name in self.unknowns if name not in self.units]
            if vague and not document.faults:
                fix = f"Give its unit under 'unknowns', like {vague[0]}: {{unit: m}}."
                raise QuizgenError(Fault(f"the equations leave the dimension of '{vague[0]}' open", fix=fix))
            return plan
        return None

    def _check_stated_units(self, equation: Equation) -> None:
        for name, unit in equation.stated_units.items():
            if not self.dimensions.declare(name, unit.dimension) and (
                found := self.dimensions.of(Name(name))
            ):
                cause = f"'{name}' is {found.describe()}, so the formula cannot take it in {unit}"
                raise QuizgenError(Fault(cause, line=equation.line))

    def _check_calculus(self) -> None:
        for equation in self.equations.values():
            for working in self.calculus.equation(equation).workings:
                of, variable, *limits = map(to_plain, working.call.arguments)
                names = names_in(working.body)
                if not limits and variable not in names and all(name in self.givens for name in names):
                    cause = f"no equation makes '{excerpt(of)}' vary with {variable}"
                    raise QuizgenError(
                        Fault(cause, line=equation.line, fix=f"State it as a formula in {variable}.")
                    )
        for name in self.calculus.variables.intersection(self.unknowns):
            self.unknowns.remove(name)
            if name in (self.document.at("ask") or ()):
                cause = f"'{name}' varies along an integral, so it has no one value to ask for"
                self.document.fault(
                    ("ask", name), cause, "Give the integral's variable a value under 'given'."
                )

    def plan_for(self, laws: Sequence[Equation]) -> Plan:
        """The plan for the same givens under other equations."""
        return Plan(Calculus(laws, self.givens, self.hints).laws(), self.givens, self.hints)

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
