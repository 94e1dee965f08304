"""Load a template, reporting all of its faults at once."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from quizgen.algebra.conditions import Condition
from quizgen.algebra.plan import Plan
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.files import read_bytes
from quizgen.problems.document import Document
from quizgen.problems.figures import file_in_folder, read_figure
from quizgen.problems.law_reader import Scope
from quizgen.problems.part_reader import PartReader
from quizgen.problems.pitfalls import pitfalls, settle_temperatures
from quizgen.problems.schema import MAX_TEXT, ExampleSpec, MistakeSpec, TemplateSpec
from quizgen.problems.template import Example, Mistake, Source, Template
from quizgen.problems.yaml_reader import MAX_BYTES, Place, decode


def read_text(path: Path) -> str:
    """The text of a template or bank."""
    return decode(read_bytes(path, MAX_BYTES), str(path))


def load_template(path: Path, text: str | None = None) -> Template:
    """`text` stands for what the file holds, as when an editor has not saved it yet."""
    text = read_text(path) if text is None else text
    return _load(path.stem, text, str(path), lambda name: file_in_folder(path.parent, name))


def load_source(source: Source, file: str = "") -> Template:
    """A template from stored text, which reads no file. `file` is what messages call it."""

    def stored(name: str) -> bytes:
        if name not in source.files:
            raise QuizgenError(f"the picture '{excerpt(name)}' was not stored with the template")
        return source.files[name]

    return _load(source.id, source.text, file or f"{source.id}.yaml", stored)


def _load(id: str, text: str, file: str, fetch: Callable[[str], bytes]) -> Template:
    document = Document(text, file)
    if not isinstance(document.data, dict):
        cause = "the file is empty" if document.data is None else "this is not a template"
        raise QuizgenError(Fault(cause, file, 1, "A template has text, given, equations and ask."))
    spec = document.validate(TemplateSpec)
    scope = Scope(document)
    # A misspelt or missing section would make every name in it seem to be a fault of its own.
    scope.complete &= document.data.keys() <= TemplateSpec.model_fields.keys() or all(
        key in document.data for key in ("given", "equations")
    )
    reader = PartReader(scope)
    plan = scope.settle(reader.asked_as_pure)
    settle_temperatures(scope)
    files: dict[str, bytes] = {}

    def kept(name: str) -> bytes:
        return files.setdefault(name, fetch(name))

    parts = reader.parts(kept)
    story = document.at("text")
    prose = scope.prose(story[:MAX_TEXT] if isinstance(story, str) else "", ("text",))
    figure = read_figure(scope, ("figure",), kept)
    says = {
        label: scope.prose(say, (*place, "say"), solved=True)
        for label, place in scope.places.items()
        if (say := document.at(*place, "say"))
    }
    requirements, mistakes, examples = _requirements(scope), _mistakes(scope, plan), _examples(document)
    document.finish()
    assert spec is not None
    assert plan is not None
    laws = {label: scope.calculus.equation(equation) for label, equation in scope.equations.items()}
    return Template(
        source=Source(id, text, files),
        file=file,
        title=spec.title,
        tags=tuple(spec.tags),
        text=prose,
        figure=figure,
        axes=tuple(scope.axes),
        derived=tuple(scope.derived),
        columns=scope.columns,
        plan=plan,
        explanations={laws[label]: say for label, say in says.items()},
        full_forms={laws[label]: form for label, form in scope.full_forms.items()},
        requirements=requirements,
        parts=parts,
        mistakes=mistakes,
        examples=examples,
        units=scope.units,
        dimensions=scope.dimensions,
        symbols=scope.symbols,
        warnings=tuple(pitfalls(scope)),
    )


def _listed(document: Document, key: str) -> list[Place]:
    """The places of a section's items, unless the section is no list or far too long, which is reported."""
    items = document.at(key)
    return (
        [place for _, place in document.entries(key)] if isinstance(items, list) and len(items) <= 60 else []
    )


def _requirements(scope: Scope) -> tuple[Condition, ...]:
    rules = []
    for place in _listed(scope.document, "require"):
        with scope.document.checking(place):
            if isinstance(text := scope.document.at(*place), str):
                rules.append(scope.rule(text, place))
    return tuple(rules)


def _mistakes(scope: Scope, plan: Plan | None) -> tuple[Mistake, ...]:
    """Wrong laws are not checked for dimensions: dropping a g is one of the mistakes that students make."""
    document, mistakes = scope.document, []
    for place in _listed(document, "mistakes"):
        if (spec := document.validate(MistakeSpec, place)) is None:
            continue
        say = scope.prose(spec.say, (*place, "say"))
        laws, before = dict(scope.equations), len(document.faults)
        for label, text in spec.replace.items():
            with document.checking((*place, "replace", label)):
                if label not in laws and scope.complete:
                    fix = did_you_mean(label, laws) or f"The equations are {listed(list(laws))}."
                    raise QuizgenError(Fault(f"there is no equation '{excerpt(label)}' to replace", fix=fix))
                laws[label] = scope.wrong_law(label, text, (*place, "replace", label))
        if plan and len(document.faults) == before:
            with document.checking(place, f"with the mistake on line {document.line(place)}"):
                mistakes.append(
                    Mistake(scope.plan_for(list(laws.values())), say, spec.credit, document.line(place))
                )
    return tuple(mistakes)


def _examples(document: Document) -> tuple[Example, ...]:
    specs = {place: document.validate(ExampleSpec, place) for place in _listed(document, "examples")}
    return tuple(
        Example(spec.given, spec.expect, document.line(place)) for place, spec in specs.items() if spec
    )
