"""Read what a template asks for."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from quizgen.algebra.calculus import free_names, has_calculus
from quizgen.algebra.functions import DIFF, FUNCTIONS, INTEGRAL
from quizgen.algebra.latex import symbol_for
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import Equation, Name, Working, names_in
from quizgen.errors import Fault, QuizgenError, excerpt, listed
from quizgen.language import msg
from quizgen.problems.figures import read_figure
from quizgen.problems.given_reader import check_name
from quizgen.problems.givens import read_quantity
from quizgen.problems.law_reader import Scope
from quizgen.problems.marking import marking_for
from quizgen.problems.prose import Prose
from quizgen.problems.schema import MAX_OPTIONS, MAX_PARTS, MarkingSpec, OptionSpec, PartSpec
from quizgen.problems.template import (
    ChoicePart,
    NumberOptionsPart,
    NumericPart,
    Option,
    OptionsPart,
    Part,
    SymbolicPart,
)
from quizgen.problems.yaml_reader import Place
from quizgen.units import NO_UNIT, parse_unit

_COMMON = {"prompt", "points", "say", "solution_figure"}
_KEYS = {
    "number": {*_COMMON, "unit", "symbol", "options", "select", *MarkingSpec.model_fields},
    "choice of options": {*_COMMON, "options", "select", "follow_through"},
    "choice": {*_COMMON, "choices", "follow_through"},
    "formula": {*_COMMON, "formula", "variables", "unit", "symbol"},
}
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_ABOUT_THE_REST = re.compile(r"(?i)\b(?:none|all|neither|both|any) of (?:the above|these)\W*$")


def _kind(spec: PartSpec) -> str:
    if isinstance(spec.options, list):
        return "choice of options"
    return "choice" if spec.choices else "formula" if spec.formula else "number"


class PartReader:
    """Declares the units asked for at once; `parts` comes after the equations' dimensions are settled."""

    def __init__(self, scope: Scope) -> None:
        self.scope, self.document = scope, scope.document
        self.asked_as_pure: dict[str, Place] = {}
        self._specs: dict[str, PartSpec] = {}
        entries = self.document.entries("ask") if isinstance(self.document.at("ask"), dict) else []
        for name, place in entries[:MAX_PARTS]:
            if (spec := self.document.validate(PartSpec, place)) is not None:
                with self.document.checking(place, f"part '{excerpt(name)}'"):
                    self._declare(name, spec, place)
                    self._specs[name] = spec

    def _declare(self, name: str, spec: PartSpec, place: Place) -> None:
        check_name(name)
        if not isinstance(spec.options, list | None) and str(spec.options) not in map(
            str, range(2, MAX_OPTIONS + 1)
        ):
            fix = "Write options: 5, or a list like [{text: Laminar, right: true}, Turbulent]."
            raise QuizgenError(
                Fault(f"'options' must be a list, or a number from 2 to {MAX_OPTIONS}", fix=fix)
            )
        if stray := sorted(spec.model_fields_set - _KEYS[_kind(spec)]):
            raise QuizgenError(f"a part that asks for a {_kind(spec)} has no use for {listed(stray)}")
        self.scope.set_symbol(name, spec.symbol)
        if _kind(spec) != "number":
            if name in self.scope.givens or name in self.scope.unknowns:
                raise QuizgenError(f"a {_kind(spec)} needs a name of its own, not a given's or an unknown's")
        elif self.scope.require_unknown(name):
            if spec.unit:
                self.scope.declare(name, parse_unit(spec.unit))
            elif name not in self.scope.units:
                self.asked_as_pure[name] = place

    def parts(self, fetch: Callable[[str], bytes]) -> tuple[Part, ...]:
        parts = []
        for name, spec in self._specs.items():
            with self.document.checking(("ask", name), f"part '{name}'"):
                figure = read_figure(self.scope, ("ask", name, "solution_figure"), fetch, solved=True)
                parts.append(replace(self._part(name, spec, ("ask", name)), solution_figure=figure))
        if parts and not self.document.faults and not any(part.points for part in parts):
            self.document.fault(("ask",), "no part is worth any points")
        return tuple(parts)

    def _part(self, name: str, spec: PartSpec, place: Place) -> Part:
        scope = self.scope
        marking = MarkingSpec.model_construct(**{key: getattr(spec, key) for key in MarkingSpec.model_fields})
        wording = msg("Find {symbol}.", symbol=f"${scope.symbols.get(name) or symbol_for(name)}$")
        if _kind(spec) == "choice":
            wording = msg("Choose one.")
        elif _kind(spec) == "choice of options":
            wording = msg("Which is right?") if spec.select == "one" else msg("Which are right?")
        common: dict[str, Any] = {
            "name": name,
            "prompt": scope.prose(spec.prompt, (*place, "prompt")) or Prose(wording),
            "points": spec.points,
            "say": scope.prose(spec.say, (*place, "say"), solved=True),
            "marking": marking,
            "line": self.document.line(place),
        }
        if isinstance(spec.options, list):
            return self._options(spec.select == "all", (*place, "options"), common)
        if spec.choices:
            return self._choice(spec.choices, place, common)
        if spec.formula:
            return self._symbolic(spec, spec.formula, common)
        unit = scope.units.get(name)
        marking_for(unit, marking)
        if spec.whole_turns and not (unit and unit.is_angle):
            raise QuizgenError("'whole_turns' is for an angle, so the part needs a unit such as deg or rad")
        number = NumericPart(**common, unit=unit or NO_UNIT)
        if spec.select == "all" or (spec.options is None and "select" in spec.model_fields_set):
            raise QuizgenError("'select' is for a part that has a list of 'options'")
        if spec.options is None:
            return number
        return NumberOptionsPart(**common, number=number, count=int(spec.options))

    def _options(self, takes_many: bool, place: Place, common: dict[str, Any]) -> OptionsPart:
        entries, before = self.document.entries(*place), len(self.document.faults)
        if not 2 <= len(entries) <= MAX_OPTIONS:
            raise QuizgenError(f"it needs from 2 to {MAX_OPTIONS} options, and has {len(entries)}")
        options = []
        for _, at in entries:
            if (spec := self.document.validate(OptionSpec, at)) is not None:
                with self.document.checking(at):
                    options.append(self._option(spec, at))
        if len(self.document.faults) == before:
            if len({" ".join(option.text.source.split()) for option in options} - {""}) < len(options):
                raise QuizgenError("each option needs different words")
            if not any(option.right for option in options):
                raise QuizgenError(
                    Fault("no option is right", fix="Add right: true, or a condition, to one.")
                )
            if not takes_many and sum(option.right is True for option in options) > 1:
                fix = "Add select: all if the student must choose all that apply."
                raise QuizgenError(Fault("several options are right, but only one can be chosen", fix=fix))
        return OptionsPart(**common, options=tuple(options), takes_many=takes_many)

    def _option(self, spec: OptionSpec, place: Place) -> Option:
        truth = _TRUTHS.get(spec.right.strip().lower())
        return Option(
            text=self.scope.prose(spec.text, (*place, "text"), solved=True, tables=False),
            right=self.scope.rule(spec.right, (*place, "right")) if truth is None else truth,
            say=self.scope.prose(spec.say, (*place, "say"), solved=True),
            is_last=bool(_ABOUT_THE_REST.search(spec.text)) if spec.last is None else spec.last,
        )

    def _choice(self, choices: dict[str, str], place: Place, common: dict[str, Any]) -> ChoicePart:
        if len({option.strip().casefold() for option in choices} - {""}) < len(choices):
            raise QuizgenError("each option needs different words")
        options = {}
        for option, text in choices.items():
            with self.document.checking((*place, "choices", option)):
                options[option] = self.scope.rule(text, (*place, "choices", option))
        return ChoicePart(**common, options=options)

    def _symbolic(self, spec: PartSpec, text: str, common: dict[str, Any]) -> SymbolicPart:
        scope, formula = self.scope, parse_expression(text, {**FUNCTIONS, "diff": DIFF, "integral": INTEGRAL})
        dimensions = scope.dimensions.copy()
        variables = {}
        for name, variable in spec.variables.items():
            check_name(name)
            if name in scope.givens or name in scope.unknowns:
                raise QuizgenError(f"the variable '{name}' is already a name in the problem")
            low = read_quantity(variable.start, parse_unit(variable.unit) if variable.unit else None)
            high = read_quantity(variable.to, low.unit)
            if low.si >= high.si:
                raise QuizgenError(f"the range of the variable '{name}' must rise")
            variables[name] = (low, high)
            dimensions.declare(name, low.unit.dimension)
            scope.set_symbol(name, variable.symbol)
        scope.require_names(free_names(formula), also=[*variables, *scope.calculus.variables])
        if spec.unit:
            dimensions.declare(common["name"], parse_unit(spec.unit).dimension)
        dimensions.check(Equation(Name(common["name"]), formula, text))
        workings: list[Working] = []
        if has_calculus(formula):
            formula = scope.calculus.in_closed_form(formula, workings)
            text = to_plain(formula)
        scope.require_names(names_in(formula), also=variables)
        return SymbolicPart(
            **common,
            formula=formula,
            text=" ".join(text.split()),
            variables=variables,
            workings=tuple(workings),
        )
