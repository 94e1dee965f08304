"""Help for a stuck student, read off the solve plan: for each part the idea, and then the laws."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from quizgen.algebra.block import Block
from quizgen.language import all_of, msg, say
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Law
from quizgen.problems.steps import work
from quizgen.problems.template import ChoicePart, NumericPart, OptionsPart, Part, SymbolicPart, as_written
from quizgen.problems.variant import Variant


@dataclass(frozen=True)
class Stride:
    """One block of the plan, with as much of its laws as a student may be shown."""

    block: Block
    says: tuple[Prose, ...]
    laws: tuple[Chain, ...]


@dataclass(frozen=True)
class Hint:
    idea: tuple[Prose, ...]
    laws: tuple[Chain, ...]
    path: tuple[Stride, ...]
    """Every step that leads to the part, with those of earlier parts."""


def hint_for(variant: Variant, part: Part, is_graded: bool) -> Hint:
    """It has no number that had to be worked out, nor if `is_graded` a formula or option asked for."""
    template, earlier = variant.template, variant.template.parts[: variant.template.parts.index(part)]
    part = as_written(part)
    strides = {stride.block: stride for stride in _strides(variant, is_graded)}
    path = tuple(strides[block] for block in template.plan.leading_to(_needs(part)) if block in strides)
    done = {
        block
        for other in earlier
        if not isinstance(other, SymbolicPart)
        for block in template.plan.leading_to(other.needs)
    }
    own = [stride for stride in path if stride.block not in done]
    idea = [
        *_start(variant, part, earlier, own),
        *(line for stride in own for line in _idea(variant, stride)),
    ]
    if isinstance(part, NumericPart) and not own:
        idea, own = [said(msg("This comes out of the working for an earlier part."))], list(path[-1:])
    laws = dict.fromkeys(law for stride in own for law in stride.laws)
    return Hint(tuple(dict.fromkeys([*idea, *_finish(variant, part, is_graded)])), tuple(laws), path)


def _needs(part: Part) -> tuple[str, ...]:
    """Without what only the right option prints, which would point to it."""
    return part.deciding if isinstance(part, OptionsPart) else part.needs


def _strides(variant: Variant, is_graded: bool) -> Iterator[Stride]:
    """The solution has a step for each block, under the first part that needs it."""
    template, seen = variant.template, set[Block]()
    for worked in work(variant).parts:
        needed = () if isinstance(worked.part, SymbolicPart) else template.plan.leading_to(worked.part.needs)
        for block, step in zip([block for block in needed if block not in seen], worked.steps, strict=False):
            seen.add(block)
            laws = [law for law in step.laws if not (is_graded and _tells(variant, block, law))]
            says = (_sentences(law.say) for law in laws if law.say.names <= variant.givens.keys())
            sides = (law.sides for law in laws if law.sides)
            yield Stride(block, tuple(filter(None, says)), tuple(sides))


def _sentences(remark: Prose) -> Prose:
    """Without any last words that only lead into the law, such as "For pipe 3,"."""
    text = remark.source.rstrip()
    return Prose("".join(text.rpartition(". ")[:2])) if text.endswith((",", ":")) else remark


def _tells(variant: Variant, block: Block, law: Law) -> bool:
    """Whether a law may be, or its remark may name, the answer to a part that is no number."""
    for part in variant.template.parts:
        if isinstance(part, SymbolicPart):
            behind = variant.template.plan.leading_to(block.unknowns)
            if set(part.needs) <= {name for each in behind for name in (*each.inputs, *each.unknowns)}:
                return True
        elif isinstance(part, ChoicePart | OptionsPart):
            texts = (option if isinstance(option, str) else option.text.source for option in part.options)
            words = [set(re.findall(r"[^\W\d]{4,}", text.lower())) for text in texts]
            if any(word in law.say.source.lower() for word in set.union(*words) - set.intersection(*words)):
                return True
    return False


def symbols(variant: Variant, names: Sequence[str]) -> str:
    return all_of([f"${variant.template.symbol(name)}$" for name in names])


def said(message: str) -> Prose:
    return Prose(say(message))


def _start(variant: Variant, part: Part, earlier: Sequence[Part], own: Sequence[Stride]) -> Iterator[Prose]:
    used = {*_needs(part), *(name for stride in own for name in stride.block.inputs)}
    if letters := [f"({variant.template.letters[other]})" for other in earlier if other.name in used]:
        yield said(msg("Build on your answer to {parts}.", parts=all_of(letters)))
    found = [name for stride in own for name in stride.block.unknowns]
    if len(own) > 1:
        yield said(msg("Work these out in turn: {symbols}.", symbols=symbols(variant, found)))


def _idea(variant: Variant, stride: Stride) -> Iterator[Prose]:
    """The author's own words, or else what the step finds and from what."""
    block, cells = stride.block, {cell for column in variant.template.columns.values() for cell in column}
    unknowns = symbols(variant, block.unknowns)
    yield from stride.says
    if not stride.says and (inputs := sorted(set(block.inputs) - cells)):
        yield said(
            msg(
                "Look for a law that ties {unknowns} to {known}.",
                unknowns=unknowns,
                known=symbols(variant, inputs),
            )
        )
    if not block.formulas:
        yield said(
            msg("No formula gives {unknowns} directly. You may need to solve by trial.", unknowns=unknowns)
        )


def _finish(variant: Variant, part: Part, is_graded: bool) -> Iterator[Prose]:
    if isinstance(part, SymbolicPart):
        # A derivation's first sentence says how to begin it. The next may use an earlier part's answer.
        words, displayed, _ = part.say.source.partition("$$")
        sentence = re.split(r"[.:,]\s*\Z|\.\s", words)[0].strip()
        if displayed and sentence and not is_graded and Prose(sentence).names <= variant.givens.keys():
            yield Prose(f"{sentence}.")
        yield said(msg("Start from the law that governs this, and keep it in symbols. Then check the units."))
    elif not isinstance(part, NumericPart):
        if deciding := [name for name in _needs(part) if not isinstance(variant.givens.get(name), str)]:
            yield said(msg("The answer turns on {symbols}.", symbols=symbols(variant, sorted(deciding))))
        else:
            yield said(
                msg("Decide which law applies, and what stays constant. Then test each option against it.")
            )
