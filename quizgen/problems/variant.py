"""One set of givens for a template, solved."""

from __future__ import annotations

import dataclasses
import html
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from quizgen.algebra.conditions import Condition
from quizgen.algebra.latex import GREEK
from quizgen.algebra.root_choice import NoRootError, UnsolvedError
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.language import ENGLISH, Message, joined, say, speaking
from quizgen.language.direction import readable
from quizgen.problems.givens import Given, Rows, read_quantity
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.marking import Marking, marking_for
from quizgen.problems.options import OptionDealer, Printed, letters_of
from quizgen.problems.prose import PLACEHOLDER, Prose, fill
from quizgen.problems.template import (
    ChoicePart,
    LetteredPart,
    NumericPart,
    Part,
    SymbolicPart,
    Template,
    unit_of,
)
from quizgen.units import Quantity

_SIGNED_PLACEHOLDER = re.compile(r"([-+]\s*|)" + PLACEHOLDER.pattern)
_BEFORE_A_SYMBOL = re.compile(
    rf"(?:\s|\\,)*(?:[a-zA-Z(]|\\(?:sin|cos|tan|ln|sqrt|{'|'.join(GREEK)})(?![a-z]))"
)

Key = float | str
"""A number in its part's unit, the right letters or words of a choice, or a symbolic part's formula."""


@dataclass(frozen=True)
class Variant:
    template: Template
    givens: Mapping[str, Given]
    """Exactly as they are printed."""
    values: Mapping[str, float]
    """Every numeric given and unknown, in SI."""
    decimal_mark: str = "."
    drawn_for: tuple[str, str, str] = ("", "001", "")
    """The seed, student and question, by which options are shuffled."""
    dealt: Mapping[str, tuple[Printed, ...]] = field(default_factory=dict)
    """The options of each lettered part, once they are on a paper."""

    def key(self, part: Part) -> Key:
        if isinstance(part, NumericPart):
            return part.unit.from_si(self.values[part.name]) + 0.0
        if isinstance(part, SymbolicPart):
            return part.text
        if not isinstance(part, ChoicePart):
            return letters_of(option for option in self.options(part) if option.is_right)
        right = [self.tell_choice(option) for option in part.right_options(self.values)]
        self._require_right(part, right)
        return right[0]

    def options(self, part: LetteredPart) -> tuple[Printed, ...]:
        """Those on the paper, or else those that the template's own marking would put there."""
        return self.dealt.get(part.name) or self._deal(part, marking_for(unit_of(part), part.marking))

    def with_options(self, markings: Mapping[Part, Marking]) -> Variant:
        """With options dealt for each lettered part that has none yet."""
        dealt = {p.name: self.dealt.get(p.name) or self._deal(p, markings[p]) for p in self.template.lettered}
        return dataclasses.replace(self, dealt=dealt)

    def under(self, template: Template, markings: Mapping[Part, Marking]) -> Variant:
        """The printed givens and options, solved and judged by a corrected template."""
        givens = {name: self.givens.get(name, first) for name, first in template.first_givens.items()}
        new = solve(template, givens)
        dealt = {p.name: new._dealer.judge(p, markings[p], self.dealt[p.name]) for p in template.lettered}
        return dataclasses.replace(new, dealt=dealt)

    @property
    def lettering(self) -> list[tuple[str, str]]:
        """What each dealt letter of each part stands for."""
        return [(f"{name} {o.letter}", o.wording) for name, some in self.dealt.items() for o in some]

    def showing(self, option: Printed) -> Variant:
        """The variant in which to set an option's text: its values are those that were printed."""
        return dataclasses.replace(self, givens={**self.givens, **option.values})

    def tell_option(self, option: Printed) -> str:
        return self.showing(option).tell(option.text)

    def tell_choice(self, words: str) -> str:
        """One of a part's `choices`, with any maths and givens in it as a student would write them."""
        prose = Prose(words)
        is_plain = not prose.names and all(span.kind == "text" for span in prose.spans)
        return words if is_plain or prose.names - self.givens.keys() else self.tell(prose)

    @property
    def _dealer(self) -> OptionDealer:
        return OptionDealer(self.template, in_si(self.givens), self.values, self.shown)

    def _deal(self, part: LetteredPart, marking: Marking) -> tuple[Printed, ...]:
        options = self._dealer.deal(part, marking, self.drawn_for)
        if not options:
            cause = f"its tolerance of {marking.tolerance} leaves no room for {part.count} options"
            raise self._unfit(part, cause, "Narrow the tolerance and any bands, or ask for fewer options.")
        if len(options) == 1:
            raise self._unfit(part, "its options all read the same", "Rule this out under 'require'.")
        right = [f"'{excerpt(self.tell_option(option))}'" for option in options if option.is_right]
        self._require_right(part, sorted(right))
        return options

    def _require_right(self, part: Part, right: list[str]) -> None:
        fix = "Make the conditions cover every case once, or rule this one out under 'require'."
        if not right:
            raise self._unfit(part, "no option is right", fix)
        if right[1:] and not part.takes_many:
            fix += "\n  To have students choose all that apply, use 'options' with select: all."
            raise self._unfit(part, f"{listed(right)} are all right", fix)

    def _unfit(self, part: Part, cause: str, fix: str) -> QuizgenError:
        when = f" when {described(self.template, self.givens)}" * bool(self.givens)
        return QuizgenError(Fault(f"part '{part.name}': {cause}{when}", self.template.file, part.line, fix))

    @property
    def unmet(self) -> list[Condition]:
        return [rule for rule in self.template.requirements if not rule.holds(self.values)]

    def printed_with(self, decimal_mark: str) -> Variant:
        return dataclasses.replace(self, decimal_mark=decimal_mark)

    def shown(self, name: str) -> Given:
        """A given as printed, or an unknown to four figures."""
        if name in self.givens:
            given = self.givens[name]
            return self._entry(name, given) if isinstance(given, str) else given
        unit = self.template.units[name]
        return Quantity.rounded(unit.from_si(self.values[name]), unit, 4)

    def _entry(self, name: str, words: str) -> str:
        """The template's own copy of the words, which is a message if it comes from one of our tables."""
        rows = (row for axis in self.template.axes if isinstance(axis, Rows) for row in axis.rows)
        return next((own for row in rows if isinstance(own := row.get(name), str) and own == words), words)

    def plain(self, name: str) -> str:
        value = self.shown(name)
        return value if isinstance(value, str) else with_mark(value.plain, self.decimal_mark)

    def html(self, name: str) -> str:
        value = self.shown(name)
        return html.escape(say(value)) if isinstance(value, str) else with_mark(value.html, self.decimal_mark)

    def latex(self, name: str) -> str:
        value = self.shown(name)
        if isinstance(value, str):
            return r"\text{" + re.sub(r"[\\{}$%&#^_~]", " ", say(value)) + "}"
        return "{" + with_mark(value.latex, "{,}" if self.decimal_mark == "," else ".") + "}"

    def maths(self, source: str) -> str:
        """LaTeX with its placeholders filled as one writes coefficients: x - 3y, and not 1x + -3y."""

        def filled(match: re.Match[str]) -> str:
            sign, name, after = match[1], match[2], source[match.end() :]
            value, latex = self.shown(name), self.latex(name)
            if isinstance(value, str):
                return sign + latex
            if value.value < 0 and after.lstrip().startswith("^"):
                return f"{sign}({latex})"
            if value.value < 0 and sign:
                is_first = re.search(r"(?:^|[=({\[])\s*$", source[: match.start()])
                sign, latex = "- " if "+" in sign else "" if is_first else "+ ", latex.replace("-", "", 1)
            starts_term = sign or re.search(r"(?:^|[=({\[])\s*$", source[: match.start()])
            if (
                abs(value.value) == 1
                and not value.unit.text
                and starts_term
                and _BEFORE_A_SYMBOL.match(after)
            ):
                latex = "-" * latex.startswith("{-")
            return sign + latex

        return _SIGNED_PLACEHOLDER.sub(filled, source)

    def tell(self, prose: Prose) -> str:
        """Text as one line of plain Unicode, the same in every language until it is said."""
        with speaking(ENGLISH):
            line = self._line(prose)
        entries: dict[str, str] = {
            e: e for name in prose.names & self.givens.keys() if isinstance(e := self.shown(name), Message)
        }
        if not entries:
            return line
        pieces = re.split(f"({'|'.join(map(re.escape, sorted(entries, key=len, reverse=True)))})", line)
        return joined((entries.get(piece, piece) for piece in pieces), "")

    def said(self, prose: Prose) -> str:
        """Like `tell`, in the language being spoken."""
        return readable(self.tell(Prose(say(prose.source))))

    def _line(self, prose: Prose) -> str:
        pieces = (
            fill(span.source, self.plain) if span.kind == "text" else as_text(self.maths(span.source))
            for span in prose.spans
        )
        return re.sub(r"[ \t\n]+", " ", "".join(pieces)).strip()


def with_mark(text: str, decimal_mark: str) -> str:
    """Typeset numbers with another decimal mark."""
    return text if decimal_mark == "." else re.sub(r"(?<=\d)\.(?=\d)", decimal_mark, text)


def in_si(givens: Mapping[str, Given]) -> dict[str, float]:
    return {name: value.si for name, value in givens.items() if not isinstance(value, str)}


def described(template: Template, givens: Mapping[str, Given]) -> str:
    """The givens that vary, to say which variant a message is about."""
    varying = [name for axis in template.axes if axis.size > 1 for name in axis.at(0)]
    return ", ".join(f"{name} = {givens[name]}" for name in varying or givens)


def unsolved(template: Template, givens: Mapping[str, Given], error: UnsolvedError) -> UnsolvedError:
    """The solver's error, placed in the template and naming the variant."""
    fault = error.faults[0]
    fix = f"The givens were {described(template, givens)}.\n  {fault.fix}" if givens else fault.fix
    return type(error)(Fault(fault.cause, template.file, fault.line, fix))


def require_derived(template: Template, givens: Mapping[str, Given]) -> None:
    for derived in template.derived:
        if derived.name not in givens:
            cause = f"no value of the given {derived.name} from its formula"
            fault = Fault(cause, line=derived.line, fix="Check the ranges of the givens that it uses.")
            raise unsolved(template, givens, NoRootError(fault))


def solve(template: Template, givens: Mapping[str, Given]) -> Variant:
    """Solve for these givens, whether or not they meet `require`. Raises UnsolvedError."""
    require_derived(template, givens)
    try:
        return Variant(template, givens, template.plan.solve(in_si(givens)))
    except UnsolvedError as error:
        raise unsolved(template, givens, error) from None


def read_settings(template: Template, settings: Iterable[tuple[str, str]]) -> dict[str, Given]:
    """Givens from text. A bare number is in the given's own unit, and a row's name sets its whole row."""
    rows: dict[str, Given] = {}
    numbers: dict[str, Given] = {}
    for name, text in settings:
        first = template.first_givens.get(name)
        if first is None:
            known = list(template.first_givens)
            fix = did_you_mean(name, known) or f"The givens are {listed(known)}."
            raise QuizgenError(Fault(f"'{excerpt(name)}' is not a given", fix=fix))
        if isinstance(first, str):
            rows |= _row_named(template, name, text)
            continue
        try:
            numbers[name] = read_quantity(text, first.unit)
        except QuizgenError as error:
            raise QuizgenError(Fault(f"{name}: {error.faults[0].cause}", fix=error.faults[0].fix)) from None
    return rows | numbers


def _row_named(template: Template, name: str, text: str) -> Mapping[str, Given]:
    axis = next(axis for axis in template.axes if name in axis.at(0))
    assert isinstance(axis, Rows)
    rows = {str(row[name]): row for row in axis.rows}
    if text not in rows:
        fix = did_you_mean(text, rows) or f"Choose from {listed([repr(words) for words in rows])}."
        raise QuizgenError(Fault(f"{name} cannot be '{excerpt(text)}'", fix=fix))
    return rows[text]
