"""Show an iteration by the method of the classroom, with how each round gives the next."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import residual
from quizgen.algebra.hand_iteration import Iteration, iterate, linear_form, slopes
from quizgen.algebra.hardy_cross import Correction, HardyCross, hardy_cross
from quizgen.algebra.latex import words
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.tree import ONE, ZERO, Binary, Equation, Expr, Name, Number, substitute, sum_of
from quizgen.language import all_of, msg
from quizgen.problems.notation import Notation, bare
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Line, Maths, Rounds, Step
from quizgen.units import NO_UNIT, Quantity, Unit, si_unit

_DELTA = Maths(r"\Delta Q", "ΔQ")
_SECANT = parse_expression("x2 - e2 * (x2 - x1) / (e2 - e1)")


class IterationSteps:
    """Its steps come without their laws."""

    def __init__(self, notation: Notation) -> None:
        self.notation = notation

    def step(self, block: Block) -> Step:
        notation = self.notation
        if rows := linear_form(block, notation.values):
            return self._linear(block, rows)
        unit = self._unit(notation.units[block.loop.trial[0]])
        if network := hardy_cross(block, notation.values, unit.scale):
            return self._hardy_cross(block, network)
        return self._rounds(iterate(block, notation.values))

    def _unit(self, unit: Unit) -> Unit:
        return self.notation.working(unit, 1).unit

    def _heading(self, symbol: Maths, unit: Unit) -> Maths:
        shown = self._unit(unit)
        return (
            Maths(rf"{symbol.latex}\;({shown.latex})", f"{symbol.plain} ({shown.plain})")
            if shown.text
            else symbol
        )

    def _number(self, unit: Unit, value: float) -> Quantity:
        return Quantity.rounded(self._unit(unit).from_si(value), NO_UNIT, 4)

    def _cell(self, unit: Unit, value: float) -> Maths:
        return self.notation.quantity(self._number(unit, value))

    def _amount(self, unit: Unit, value: float) -> Maths:
        return self.notation.quantity(Quantity(self._number(unit, value).digits, self._unit(unit)))

    def _sum(self, row: Sequence[float], names: Sequence[str], unit: Unit, changes: bool = False) -> Chain:
        """A linear equation, in the names or their `changes`, from its coefficients and right side in SI."""
        notation, scale = self.notation, self._unit(unit).scale
        signed = []
        for slope, name in zip(row, names, strict=False):
            size, term = bare(abs(slope) * self._unit(notation.units[name]).scale / scale, 4), Name(name)
            if slope:
                signed.append((1 if slope > 0 else -1, term if size == ONE else Binary("*", size, term)))
        left = notation.typeset(sum_of(signed), self._change if changes else None)
        return left, notation.typeset(bare(row[-1] / scale, 4))

    def _change(self, name: str) -> Maths:
        return Maths(rf"\Delta {self.notation.symbol(name).latex}", f"Δ{name}")

    def _linear(self, block: Block, rows: Sequence[Sequence[float]]) -> Step:
        notation = self.notation
        recipe = (
            self._sum(row, block.unknowns, notation.unit_of(residual(equation)))
            for row, equation in zip(rows, block.equations, strict=True)
        )
        method = msg("These are linear. Put the numbers in, collect the terms, and solve by elimination.")
        return Step((Prose(method), *recipe), tuple(map(notation.result, block.unknowns)))

    def _rounds(self, iteration: Iteration) -> Step:
        notation, loop = self.notation, iteration.loop
        trial = all_of([notation.symbol(name).inline for name in loop.trial])
        recipe = [
            (notation.symbol(assignment.name), notation.substituted(formula, loop.names))
            for assignment, formula in zip(loop.assignments, iteration.formulas, strict=True)
        ]
        units = [notation.units[name] for name in loop.names]
        if iteration.update is not None:
            method = msg(
                "Guess {trial}, work out a better value, and repeat until it stops changing.", trial=trial
            )
            last, formulas = [self._next(loop.trial[0])], [iteration.update]
            units.append(units[0])
            corrections = self._substitution(iteration, iteration.update)
        else:
            numbers = [""] if len(loop.closing) == 1 else [f" {n + 1}" for n in range(len(loop.closing))]
            last = [_label(msg("error") + number) for number in numbers]
            formulas = [_imbalance(equation) for equation in loop.closing]
            units += map(notation.unit_of, formulas)
            if iteration.is_interpolated:
                method = msg(
                    "Try values of {trial} until the error changes sign, and then interpolate.", trial=trial
                )
                corrections = self._interpolation(iteration, units[-1])
            else:
                method = (
                    msg(
                        "Guess {trial}, and correct the guess by Newton's method until the error vanishes.",
                        trial=trial,
                    )
                    if len(loop.trial) == 1
                    else msg(
                        "Guess {trial}, and correct the guess by Newton's method until the errors vanish.",
                        trial=trial,
                    )
                )
                corrections = self._newton(iteration, units[-len(last) :])
        recipe += [
            (name, notation.substituted(f, loop.names)) for name, f in zip(last, formulas, strict=True)
        ]
        headings = tuple(map(self._heading, [*map(notation.symbol, loop.names), *last], units))
        rounds = Rounds(headings, tuple(tuple(map(self._cell, units, row)) for row in iteration.rounds))
        results = tuple(map(notation.result, loop.names))
        return Step((Prose(method), *recipe, rounds, *corrections), results, is_iterated=True)

    def _next(self, name: str) -> Maths:
        return Maths(words(msg("next") + " ") + self.notation.symbol(name).latex, f"next {name}")

    def _substitution(self, iteration: Iteration, update: Expr) -> Iterator[Line]:
        notation, names, first = self.notation, iteration.loop.names, iteration.rounds[0]
        if iteration.rounds[1:]:
            yield Prose(msg("Each round starts from the last value of the one before. Round 1 gives"))
            then = notation.at(dict(zip(names, (float(f"{value:.4g}") for value in first), strict=False)))
            yield (
                self._next(names[0]),
                then.substituted(update),
                self._amount(notation.units[names[0]], first[-1]),
            )

    def _interpolation(self, iteration: Iteration, error: Unit) -> Iterator[Line]:
        name, rounds = iteration.loop.trial[0], iteration.rounds
        unit = self.notation.units[name]
        yield Prose(msg("Each new trial is where the straight line through the last two has no error."))
        for before, latest, following in zip(rounds, rounds[1:], rounds[2:], strict=False):
            numbers = {
                f"{letter}{index}": Number(self._number(*pair))
                for index, row in ((1, before), (2, latest))
                for letter, pair in (("x", (unit, row[0])), ("e", (error, row[-1])))
            }
            yield (
                self._next(name),
                self.notation.typeset(substitute(_SECANT, numbers)),
                self._amount(unit, following[0]),
            )

    def _newton(self, iteration: Iteration, errors: Sequence[Unit]) -> Iterator[Line]:
        notation, names, rounds = self.notation, iteration.loop.trial, iteration.rounds
        if not rounds[1:]:
            return
        yield Prose(msg("The errors' slopes give linear equations for the corrections. In round 1,"))
        for row, error, unit in zip(
            slopes(iteration, notation.values), rounds[0][-len(names) :], errors, strict=True
        ):
            yield self._sum([*row, -error], names, unit, changes=True)
        yield Prose(msg("Add each round's corrections to its trial values, shortening any that overshoot."))
        units = [notation.units[name] for name in names]
        changes = ([b - a for a, b in zip(*pair, strict=True)] for pair in pairwise(rounds))
        yield Rounds(
            tuple(map(self._heading, map(self._change, names), units)),
            tuple(tuple(map(self._cell, units, row)) for row in changes),
        )

    def _hardy_cross(self, block: Block, network: HardyCross) -> Step:
        notation = self.notation
        n = notation.typeset(bare(network.exponent))
        slope = Maths(rf"{n.latex}\,\left|h/Q\right|", f"{n.plain}|h/Q|")
        flows = all_of(
            [
                f"${notation.symbol(name).latex} = {self._amount(notation.units[name], flow).latex}$"
                for name, flow in network.start.items()
            ]
        )
        method = msg(
            "Use the Hardy Cross method. Start from flows that balance at every junction: {flows}. "
            "Count each flow $Q$ and its loss $h$ in the direction of its loop, and add the same correction "
            "to every flow in the loop, which keeps the junctions balanced.",
            flows=flows,
        )
        rule = (_DELTA, Maths(rf"-\frac{{\sum h}}{{\sum {slope.latex}}}", f"-sum(h) / sum({slope.plain})"))
        lines = (line for each in network.corrections for line in self._loop_table(network, each, slope))
        settled = Prose(msg("Further corrections are too small to matter."))
        results = tuple(map(notation.result, block.unknowns))
        return Step((Prose(method), rule, *lines, settled), results, is_iterated=True)

    def _loop_table(self, network: HardyCross, correction: Correction, slope: Maths) -> Iterator[Line]:
        notation, blank = self.notation, Maths("{}", "")
        flow = notation.units[correction.legs[0].name]
        loss = notation.unit_of(residual(network.loops[correction.loop - 1]))
        units = (flow, loss, si_unit(loss.dimension / flow.dimension), flow)
        symbols = (Maths("Q", "Q"), Maths("h", "h"), slope, Maths(r"Q + \Delta Q", "Q + ΔQ"))
        rows = [
            (
                notation.expression(sum_of([(leg.sign, Name(leg.name))])),
                *map(self._cell, units, (leg.flow, leg.loss, leg.slope, leg.flow + correction.change)),
            )
            for leg in correction.legs
        ]
        if correction.fixed:
            rows.append((_label(msg("Fixed")), blank, self._cell(loss, correction.fixed), blank, blank))
        totals = (self._number(loss, correction.loss), self._number(units[2], correction.slope))
        rows.append((_label(msg("Sum")), blank, *map(notation.quantity, totals), blank))
        yield Prose(
            msg("Round {round}, loop {loop}:", round=correction.round, loop=correction.loop)
            if network.loops[1:]
            else msg("Round {round}:", round=correction.round)
        )
        yield Rounds((_label(msg("Flow")), *map(self._heading, symbols, units)), tuple(rows), numbered=False)
        quotient = sum_of([(-1, Binary("/", *map(Number, totals)))])
        yield _DELTA, notation.typeset(quotient), self._amount(flow, correction.change)


def _label(message: str) -> Maths:
    return Maths(words(message), message)


def _imbalance(equation: Equation) -> Expr:
    return equation.left if equation.right == ZERO else residual(equation)
