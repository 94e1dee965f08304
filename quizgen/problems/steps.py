"""The worked solution, read off the solve plan: each step as law, numbers put in, and result."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import replace

from quizgen.algebra.block import Block
from quizgen.algebra.conditions import Condition, linked
from quizgen.algebra.evaluate import compiled
from quizgen.algebra.functions import AND
from quizgen.algebra.hand_iteration import formula_for, quadratic
from quizgen.algebra.latex import symbol_for
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.plan import Plan
from quizgen.algebra.tree import Equation, Expr, Number, children, names_in, substitute
from quizgen.algebra.trial_unknowns import Loop
from quizgen.errors import QuizgenError
from quizgen.language import msg
from quizgen.problems.iteration_steps import IterationSteps
from quizgen.problems.notation import Notation, chain
from quizgen.problems.options import source_of
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Maths, Solution, Step, WorkedOption, WorkedPart
from quizgen.problems.special_cases import SpecialCase, worked_lines
from quizgen.problems.template import ChoicePart, LetteredPart, NumericPart, Option, Part, SymbolicPart
from quizgen.problems.variant import Variant
from quizgen.units import NO_UNIT, Quantity


def work(variant: Variant, figures: Sequence[int | None] = ()) -> Solution:
    """`figures` has the significant figures asked for in each part, if any."""
    notation, template = Notation(variant), variant.template
    done: set[Block] = set()
    parts = []
    for index, part in enumerate(template.parts):
        needed = () if isinstance(part, SymbolicPart) else template.plan.leading_to(part.needs)
        steps = (
            *(_step(notation, block) for block in needed if block not in done),
            *_derivation(notation, part),
        )
        done.update(needed)
        asked = figures[index] if figures else part.marking.significant_figures
        answer = _answer(notation, part, asked or 4)
        parts.append(WorkedPart(part, steps, _reason(notation, part), answer, _options(notation, part)))
    used = {name for block in done for name in block.inputs}
    used -= {cell for cells in template.columns.values() for cell in cells}
    return Solution(tuple(notation.datum(name) for name in variant.givens if name in used), tuple(parts))


def _derivation(notation: Notation, part: Part) -> list[Step]:
    if not isinstance(part, SymbolicPart) or not part.workings:
        return []
    lines = tuple(line for working in part.workings for line in worked_lines(notation, working))
    return [Step(lines)]


def _step(notation: Notation, block: Block) -> Step:
    equations = [e for e in notation.template.plan.equations if e in block.equations]
    stated = equations[0].stated_units
    if not stated or equations[1:]:
        return _solved(notation, block, equations)
    # On its own, an empirical formula is worked in the numbers that it asks for.
    step, name = _solved(notation.in_numbers(stated), block, equations), block.unknowns[0]
    inputs = (
        chain(notation.symbol(each), notation.result(each)[-1], notation.in_unit(each, unit))
        for each, unit in stated.items()
        if each != name and unit != notation.units[each]
    )
    law = replace(step.laws[0], after=(*step.laws[0].after, *inputs))
    value = [notation.in_unit(name, stated[name])] if name in stated else []
    result = chain(*step.results[0][:-1], *value, notation.result(name)[-1]) if value else step.results[0]
    return replace(step, laws=(law,), results=(result, *step.results[1:]))


def _solved(original: Notation, block: Block, equations: Sequence[Equation]) -> Step:
    """The block under the special cases of its laws, which may fall into several smaller ones."""
    for spell_out in (True, False):
        notation = original.at({})  # A correlation's value may get a name, which this attempt alone uses.
        cases = [SpecialCase(notation, equation, block.unknowns, spell_out) for equation in equations]
        blocks = _blocks(notation, block, [equation for case in cases for equation in case.equations])
        if all(len(each.loop.trial) <= len(block.loop.trial) for each in blocks):
            break
    laws, law = tuple(case.law for case in cases), None if cases[1:] else cases[0].shown
    *earlier, last = (_method(notation, each, law) for each in blocks)
    lines = (line for step in earlier for line in (*step.lines, *step.results))
    return replace(last, laws=(*laws[:-1], replace(laws[-1], after=(*laws[-1].after, *lines))))


def _blocks(notation: Notation, block: Block, equations: Sequence[Equation]) -> Sequence[Block]:
    if set(equations) != set(block.equations):
        known = notation.variant.values.keys() - block.unknowns
        with contextlib.suppress(QuizgenError):  # An unknown may have stood only in a test or a look-up.
            blocks = Plan(equations, known, notation.template.plan.hints).blocks
            if {name for each in blocks for name in each.unknowns} >= set(block.unknowns):
                return blocks
    return [block]


def _method(notation: Notation, block: Block, law: Equation | None) -> Step:
    loop, values = block.loop, notation.values
    if not block.formulas:
        found = quadratic(block, values)
        return _quadratic(notation, loop, *found) if found else IterationSteps(notation).step(block)
    name = loop.trial[0]
    first = notation.result(name, formula_for(name, block.formulas, values), law)
    rest = [notation.result(a.name, a.formulas[0]) for a in loop.assignments]
    method = msg("Substitute to leave {symbol} as the only unknown.", symbol=notation.symbol(name).inline)
    return Step((Prose(method),) if rest else (), (first, *rest))


def _quadratic(notation: Notation, loop: Loop, coefficients: Sequence[Expr], plus: bool) -> Step:
    name = loop.trial[0]
    symbol, recipe, numbers = notation.symbol(name).latex, [], {}
    for index, coefficient in enumerate(coefficients):
        value = notation.working(notation.unit_of(coefficient), compiled(coefficient)(notation.values))
        label = f"c{2 - index}"
        working = [notation.substituted(coefficient)] * bool(children(coefficient))
        numbers[label] = Number(Quantity(value.digits, NO_UNIT))
        stages = [notation.expression(coefficient)] * bool(names_in(coefficient)) + working
        recipe.append(chain(Maths(symbol_for(label), label), *stages, notation.quantity(value)))
    root = parse_expression(f"(-c1 {'+' if plus else '-'} sqrt(c1^2 - 4 * c2 * c0)) / (2 * c2)")
    first = (notation.symbol(name), notation.typeset(substitute(root, numbers)), *notation.result(name)[1:])
    rest = [notation.result(a.name, a.formulas[0]) for a in loop.assignments]
    form = f"$c_2\\,{{{symbol}}}^2 + c_1\\,{symbol} + c_0 = 0$"
    method = msg("This comes to a quadratic, {form}, and only one of its roots fits the problem.", form=form)
    return Step((Prose(method), *recipe), (first, *rest))


def _reason(notation: Notation, part: Part) -> Maths | None:
    if not isinstance(part, ChoicePart):
        return None
    return _because(notation, part.options[part.right_options(notation.variant.values)[0]])


def _options(notation: Notation, part: Part) -> tuple[WorkedOption, ...]:
    variant, worked = notation.variant, []
    if isinstance(part, LetteredPart):
        for option in variant.options(part):
            source = source_of(variant.template, part, option)
            rule = source.right if isinstance(source, Option) else False
            reason = _because(notation, rule) if isinstance(rule, Condition) else None
            worked.append(WorkedOption(option, reason, source.say if source else Prose("")))
    return tuple(worked)


def _because(notation: Notation, rule: Condition) -> Maths | None:
    """The comparisons that make a rule hold. One that has nothing in it for a student to see is no reason."""
    variant = notation.variant
    hidden = variant.givens.keys() - variant.template.printed
    for alternative in rule.alternatives:
        telling = [c for c in alternative if len(set(c.arguments)) > 1 and set(names_in(c)) - hidden]
        if telling and compiled(linked(AND, alternative))(variant.values) == 1:
            return notation.expression(linked(AND, telling))
    return None


def _answer(notation: Notation, part: Part, figures: int) -> Chain | str:
    key = notation.variant.key(part)
    if isinstance(part, ChoicePart | LetteredPart):
        assert isinstance(key, str)
        return key
    if isinstance(part, NumericPart):
        return notation.symbol(part.name), notation.quantity(Quantity.rounded(float(key), part.unit, figures))
    return notation.symbol(part.name), notation.expression(part.formula)
