"""Could a student pick the right option without solving the problem?"""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from quizgen.errors import excerpt
from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import PartAudit, percent
from quizgen.problems.audit.sample import Sample
from quizgen.problems.options import Printed
from quizgen.problems.prose import Prose, fill
from quizgen.problems.template import ChoicePart, LetteredPart, NumberOptionsPart, OptionsPart
from quizgen.problems.variant import Variant
from quizgen.problems.wrong_numbers import OPEN_RANKS, same_digits
from quizgen.units import Quantity

PAPERS = 300
MAX_EDGE = 0.2
"""By how much a rule of thumb may beat a guess among three options, or among two if there are only two."""
_CLOSE = 0.02
_MAX_CROWDED = 0.01


def deal_papers(case: Case, sample: Sample) -> list[Variant]:
    """Variants with their options, as a class would get them. Raises QuizgenError if any has no key."""
    if not case.template.lettered:
        return []
    variants = [*itertools.islice(itertools.cycle(sample.typical), max(PAPERS, len(sample.typical)))]
    dealt = [
        replace(variant, drawn_for=("audit", f"{number:03}", "")).with_options(case.markings)
        for number, variant in enumerate(case.in_time([*variants, *sample.extreme[:PAPERS]]), 1)
    ]
    for variant, part in itertools.product(case.in_time(sample.extreme[PAPERS:]), case.template.lettered):
        if isinstance(part, OptionsPart):
            variant.options(part)
    return dealt[: len(variants)]


def judge_options(case: Case, part: LetteredPart, papers: Sequence[Variant], found: PartAudit) -> PartAudit:
    """`found`, with what the best rule of thumb scores. One set of options that never varies has no rule."""
    lists = [paper.options(part) for paper in papers]
    if isinstance(part, OptionsPart):
        _check_wording(case, part, lists)
    is_fixed = len({frozenset((o.wording, o.is_right) for o in options) for options in lists}) == 1
    scores = defaultdict[str, float](float)
    for options in lists if not (part.takes_many or is_fixed) else ():
        for rule, picked in _rules_of_thumb(options):
            among = picked or options
            scores[rule] += sum(option.is_right for option in among) / len(among) / len(lists)
    if not scores:
        return found
    rule = max(scores, key=scores.__getitem__)
    if scores[rule] > 1 / min(part.count, OPEN_RANKS) + MAX_EDGE:
        fix = (
            "Keep the key away from zero and from its bounds, or write the options out as a list."
            if isinstance(part, NumberOptionsPart)
            else f"Vary the wrong values, or ask for the number itself with options: {part.count}."
        )
        cause = f"the options betray the key: picking {rule} is right in {percent(scores[rule])} of variants"
        case.warn_of(part, cause, fix)
    return replace(found, betrayed=scores[rule])


def _numbers(options: Sequence[Printed]) -> list[Quantity]:
    """The options' values, if each prints one and they are all of a kind."""
    values = [value for option in options if len(option.values) == 1 for value in option.values.values()]
    numbers = [value for value in values if isinstance(value, Quantity)]
    is_alike = len({number.unit.dimension for number in numbers}) == 1
    return numbers if is_alike and len(numbers) == len(options) else []


def _rules_of_thumb(options: Sequence[Printed]) -> Iterator[tuple[str, list[Printed]]]:
    """Each rule, and the options among which it leaves a guess."""
    if not (numbers := _numbers(options)):
        return
    pairs = sorted(zip(numbers, options, strict=True), key=lambda pair: pair[0].si)
    ranks = {1: "the smallest", len(pairs): "the largest"}
    for rank, (_, option) in enumerate(pairs, 1):
        yield ranks.get(rank, f"number {rank} in order of size"), [option]
    lengths = [len(re.sub(r"e.*|\D", "", number.digits).strip("0")) for number, _ in pairs]
    for word, end in (("fewest", min), ("most", max)):
        picked = [option for (_, option), n in zip(pairs, lengths, strict=True) if n == end(lengths)]
        yield f"the one with the {word} digits", picked
    twins = [o for number, o in pairs if sum(same_digits(number.value, n.value) for n in numbers) > 1]
    yield "one that has the same digits as another", twins


def _check_wording(case: Case, part: OptionsPart, lists: Sequence[Sequence[Printed]]) -> None:
    warn = partial(case.warn_of, part)
    apart = "Keep them apart under 'require'."
    if (share := sum(len(options) < part.count for options in lists) / len(lists)) > _MAX_CROWDED:
        warn(f"in {percent(share)} of variants two options read the same, so only one is printed", apart)
    if (share := sum(map(_has_near_miss, lists)) / len(lists)) > _MAX_CROWDED:
        warn(f"in {percent(share)} of variants a wrong option is within {_CLOSE:.0%} of a right one", apart)
    if letters := [o.text.source for o in part.options if re.fullmatch(r"[$(]?[A-L][$).]?", o.text.source)]:
        cause = f"the option '{letters[0]}' will be taken for a letter, and letters are shuffled"
        warn(cause, f"Add a word, as in 'Point {letters[0]}'.")
    asked = {other.name for other in case.template.parts}
    if shown := sorted(
        asked & {name for option in part.options for name in option.text.names | option.say.names}
    ):
        warn(f"an option prints {shown[0]}, which another part asks for", "Take the value out of the option.")
    if not part.takes_many and all(map(_is_longest, lists)):
        warn("the right option is over twice as long as any other", "Move its reason into 'say'.")


def _has_near_miss(options: Sequence[Printed]) -> bool:
    """Whether a right and a wrong option differ only in a value, and that by less than rounding might."""

    def is_near(right: Printed, wrong: Printed) -> bool:
        numbers = _numbers([right, wrong])
        frames = {fill(option.text.source, lambda _: "") for option in (right, wrong)}
        is_alike = bool(numbers) and len(frames) == 1
        return is_alike and abs(numbers[0].value - numbers[1].to(numbers[0].unit)) < _CLOSE * abs(
            numbers[0].value
        )

    return any(is_near(a, b) for a in options if a.is_right for b in options if not b.is_right)


def _is_longest(options: Sequence[Printed]) -> bool:
    lengths = sorted((len(re.findall(r"\$[^$]*\$|\S+", o.wording)), o.is_right) for o in options)
    return lengths[-1][1] and lengths[-1][0] > 2 * lengths[-2][0] + 3


def check_choices(case: Case, part: ChoicePart) -> None:
    for words in part.options:
        if Prose(words).names - case.template.first_givens.keys():
            cause = f"'{excerpt(words)}' is printed as it stands, since it names no given"
            case.warn_of(part, cause, "Only lettered 'options' can print an unknown.")
