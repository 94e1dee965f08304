import codecs
import contextlib
import math
import random

import pytest

from quizgen.errors import QuizgenError
from quizgen.problems.draw import draw
from quizgen.problems.examples import check_examples
from quizgen.problems.loader import load_source, load_template
from quizgen.problems.plain_text import transcript
from tests.samples import SMALLEST, VALVE, faults_of, template

LAW = "Q = V * pi * D^2 / 4"
ASK = "V: {unit: m/s, prompt: Find the mean velocity.}"
BORE = "{choices: [50, 65, 80, 100], unit: mm}"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><text y="20">D = {{ D }}</text></svg>'


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("equations:", "equation:", 5, "Did you mean 'equations'?"),
        ("given:", "givens:", 2, "Did you mean 'given'?"),
        ("unit: mm", "units: mm", 4, "Did you mean 'unit'?"),
        ("from: 2", "form: 2", 3, "Did you mean 'from'?"),
        ("{{ D }}", "{{ d }}", 1, "Did you mean 'D'?"),
        ("{{ D }}", "{{ V }}", 1, "is an unknown, not a given"),
        ("unit: mm", "unit: mmm", 4, "'mmm'"),
        (", step: 0.5", "", 3, "has no step"),
        ("step: 0.5", "step: 0", 3, "greater than zero"),
        ("step: 0.5", "step: 0,5", 3, "decimals with a point"),
        ("to: 10", "to: 1", 3, "runs backwards"),
        ("to: 10", "to: 1e300", 3, "too fine"),
        ("[50, 65, 80, 100]", "[]", 4, "at least 1 item"),
        ("[50, 65, 80, 100]", "[800, 1,200]", 4, "splits it in two"),
        ("[50, 65, 80, 100]", "[1,5, 2,5]", 4, "splits it in two"),
        ("a pipe", "pipe #3", 1, "as a comment"),
        ("[50, 65, 80, 100]", "50", 4, "should be a list"),
        (BORE, "", 4, "it has no value"),
        (BORE, "{choices: [50 mm, 2 kg]}", 4, "are not alike"),
        (BORE, "{choices: [narrow, wide]}", 6, "is words, not a number"),
        (BORE, "{value: 5, choices: [1]}", 4, "do not go together"),
        ("  D: ", "  Q: 3 L/s\n  D: ", 4, "'Q' is repeated; it first appears on line 3"),
        (LAW, "Q = V * pi * D / 4", 6, "'Q' is a volume flow rate (m³/s), but 'V * pi * D / 4' is"),
        (LAW, "Q = V * D", 6, "They differ by a length (m)"),
        (LAW, "Q = V * (D^2 + D)", 6, "'D^2' is an area (m²), but 'D' is a length (m)"),
        (LAW, "Q = V * D^2 * exp(D)", 6, "the argument of exp must be a pure number"),
        (LAW, "Q = V * pi * d^2 / 4", 6, "Did you mean 'D'?"),
        (LAW, f"{LAW}\n  - Q = V * D^2", 7, "too many equations"),
        (ASK, "V: {prompt: Find it.}", 8, "Add unit: m/s"),
        (ASK, "v: {unit: m/s}", 8, "Did you mean 'V'?"),
        (ASK, "Q: {unit: L/s}", 8, "it is a given"),
        (ASK, "V: {unit: m/s, prompt: Find V, please.}", 8, "quote it"),
        (ASK, "V: {unit: m/s, prompt: What is V [in SI]}", 8, "quote it"),
        (ASK, "V: {unit: m/s, prompt: Find V at {{ Q }}.}", 8, "quote it"),
        (ASK, 'V: {unit: m/s, prompt: "Find $\\nu$."}', 8, "single quotes"),
        (ASK, 'V: {unit: m/s, prompt: "Find $\\mu$."}', 8, "single quotes"),
        (ASK, "V: {unit: m/s, tolerance: 2 kg}", 8, "is a mass, but the answer is a"),
        (ASK, "V: {unit: m/s, points: many}", 8, "'points' in 'V' should be a number, not 'many'"),
        (ASK, "V: {unit: m/s, points: nan}", 8, "a finite number"),
        (ASK, "V: {unit: %}", 8, "must be quoted"),
        (ASK, f"{ASK}\nrequire: [V < 6]", 9, "such as 6 [m/s]"),
        (ASK, f"{ASK}\nrequire: [W < 6]", 9, "'W' is neither a given nor in any equation"),
        (ASK, f"{ASK}\nunknowns: {{V: {{min: 3, max: 1}}}}", 9, "min must be less than max"),
        (ASK, f"{ASK}\nunknowns: {{V: {{min: 3 kg}}}}", 9, "is a mass"),
        (ASK, f"{ASK}\nmistakes: [{{replace: {{flow: Q = V}}, say: No.}}]", 9, "no equation 'flow'"),
        ("text: Water flows at ", "text: ", 1, "Quote it"),
        ("text: Water flows at {{ Q }} in a pipe of {{ D }} bore.", "text: {{ Q }}", 1, "Quote it"),
        ("Water flows", "Note: water flows", 1, "quote it"),
        ("Water", "$\\frac{a$", 1, "braces do not match"),
        ("  - Q", "\t- Q", 6, "tab"),
        ("text:", "```yaml\ntext:", 1, "code fence"),
    ],
)
def test_one_slip_gives_one_fault_with_its_line(old, new, line, words):
    assert old in SMALLEST
    (fault,) = faults_of(SMALLEST.replace(old, new))
    assert (fault.file, fault.line) == ("sample.yaml", line)
    assert words in str(fault)


def test_all_faults_are_reported_at_once():
    broken = (
        VALVE.replace("{{ rho }}", "{{ roh }}")
        .replace("step: 25", "stpe: 25")
        .replace("rho * V^2 / 2", "rho * V / 2")
        .replace("K > 2", "K >")
        .replace("tolerance: 3%", "tolerance: lots")
        .replace("credit: 0.5", "credit: 5")
    )
    lines = {fault.line for fault in faults_of(broken)}
    assert lines >= {5, 8, 20, 24, 29}
    assert lines & {15, 16, 17, 23}


def test_yaml_does_not_surprise():
    loaded = template("""
        text: '{{ no }} {{ on }} {{ null }} {{ y }}'
        given: {no: 1e-3, on: 010, null: 2.50 m, y: .5}
        equations: [off = no * on * y]
        ask: {off: }
    """)
    variant = draw(loaded, "1", "a")
    assert [str(value) for value in variant.givens.values()] == ["1e-3", "10", "2.50 m", "0.5"]
    assert variant.values["off"] == pytest.approx(0.005)


def test_anchors_and_merges_work():
    loaded = template(SMALLEST.replace(BORE, f"&bore {BORE}\n  d: {{<<: *bore, unit: cm}}"))
    assert str(loaded.first_givens["d"]) == "50 cm"


@pytest.mark.parametrize(
    "saved",
    [
        codecs.BOM_UTF8 + VALVE.encode(),
        VALVE.encode("utf-16"),
        VALVE.replace("\n", "\r\n").encode(),
        VALVE.replace("\n  ", "\n\xa0\xa0").encode(),
        f"---\n{VALVE}...\n".encode(),
    ],
)
def test_files_as_editors_save_them(tmp_path, saved):
    (tmp_path / "sample.yaml").write_bytes(saved)
    loaded = load_template(tmp_path / "sample.yaml")
    assert transcript(draw(loaded, "1", "a")) == transcript(draw(template(VALVE), "1", "a"))


def test_a_code_page_is_named_not_guessed(tmp_path):
    (tmp_path / "t.yaml").write_bytes(SMALLEST.replace("mean", "20 °C").encode("cp1252"))
    with pytest.raises(QuizgenError, match=r"t\.yaml:8: the file is not UTF-8"):
        load_template(tmp_path / "t.yaml")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SMALLEST.replace(LAW, "V = __import__('os').mkdir('made')"), "no meaning"),
        (SMALLEST.replace(LAW, "Q = V * D^2 * 9^9^9^9"), "too large"),
        (SMALLEST.replace("unit: mm", "unit: mm**9**9**9"), "given 'D'"),
        (SMALLEST.replace("{{ D }}", "{{ 9**9**9**9 }}"), "not a placeholder"),
        (SMALLEST.replace("{{ D }}", "{{ 9^9^9^9 }}"), "not a placeholder"),
        (SMALLEST.replace("{{ D }}", "${{ 9**9**9**9 }}$"), "not a placeholder"),
        (SMALLEST.replace("{{ D }}", "{{ D.__class__.__mro__ }}"), "not a placeholder"),
        (SMALLEST.replace("{{ D }}", "{% for i in range(10**9) %}"), "not a placeholder"),
        (SMALLEST.replace("{{ D }}", "![](../secret.png)"), "cannot be embedded"),
        (SMALLEST.replace("{{ D }}", "<img src='http://example.invalid/a.png'>"), "cannot be embedded"),
        (SMALLEST.replace("{{ D }}", "$" + "\\sqrt{" * 50 + "}" * 50 + "$"), "nested more than"),
        (SMALLEST.replace("{{ D }}", r"$\def\a{\a\a}\a$"), r"uses \\def"),
        (SMALLEST.replace(LAW, "Q = " + "(" * 5000 + "V" + ")" * 5000), "longer than"),
        (SMALLEST + "tags: " + "[" * 5000 + "]" * 5000, "nested more than"),
        (SMALLEST + "tags: &a [*a]", "no anchor"),
        (SMALLEST + "title: !!python/object/apply:os.mkdir [made]", "tags"),
        (BOMB + SMALLEST, "aliases"),
        (SMALLEST + "#" * 200_000, "larger than"),
        (SMALLEST + "figure: ../outside.svg", "outside the template's folder"),
        (SMALLEST + "figure: ..\\outside.svg", "outside the template's folder"),
        (SMALLEST + "figure: link.svg", "outside the template's folder"),
        (SMALLEST + "figure: /outside.svg", "outside the template's folder"),
        (SMALLEST + "figure: https://example.invalid/a.svg", "is a URL"),
        (SMALLEST + "figure: file:///outside.svg", "is a URL"),
        (SMALLEST + "figure: absent.svg", "no such file"),
        ("", "empty"),
        ("- a\n- b", "not a template"),
    ],
    ids=lambda value: value[-30:],
)
def test_bad_templates_are_refused_without_effect(tmp_path, monkeypatch, text, words):
    folder = tmp_path / "own"
    folder.mkdir()
    monkeypatch.chdir(folder)
    (tmp_path / "outside.svg").write_text(SVG)
    (folder / "link.svg").symlink_to(tmp_path / "outside.svg")
    (folder / "bad.yaml").write_text(text)
    with pytest.raises(QuizgenError, match=words) as caught:
        load_template(folder / "bad.yaml")
    assert caught.value.faults[0].file.endswith("bad.yaml")
    assert sorted(path.name for path in folder.iterdir()) == ["bad.yaml", "link.svg"]


def test_a_template_keeps_its_picture(tmp_path):
    (tmp_path / "bore.svg").write_text(SVG)
    (tmp_path / "t.yaml").write_text(SMALLEST + "figure: {file: bore.svg, alt: A pipe.}")
    source = load_template(tmp_path / "t.yaml").source
    (tmp_path / "bore.svg").unlink()
    assert load_source(source).figure.labels[0].names == {"D"}


def test_rows_and_tables_are_drawn_together():
    loaded = template("""
        text: '{{ fluid }} ({{ rho }}, {{ mu }}) in {{ pipe }} ({{ eps }})'
        given:
          fluid:
            rows:
              - {name: water, rho: 1000 kg/m^3, mu: 1e-3 Pa*s}
              - {name: oil, rho: 900 kg/m^3, mu: 0.09 Pa*s}
          pipe: {table: roughness, columns: {eps: roughness}, only: [cast iron]}
        equations: [nu = mu / rho]
        ask: {nu: {unit: m^2/s}}
    """)
    variants = [draw(loaded, "1", student) for student in "12"]
    assert {v.givens["fluid"]: v.values["nu"] for v in variants} == pytest.approx(
        {"water": 1e-6, "oil": 1e-4}
    )
    assert variants[0].tell(loaded.text).endswith("in cast iron (0.26\xa0mm)")


def test_dimensions_are_inferred_through_simultaneous_equations_and_fractional_powers():
    loaded = template("""
        text: x
        given: {A: 6 m^2, v: 2 m/s^2, R: 0.075 m, S: 0.005, C: 130, n: 1.4}
        equations:
          - x * y^2 = A * R * v^2 * 1 [s^4/m^2]
          - x / y = 2
          - V = 0.849 [m^0.37/s] * C * R^0.63 * S^0.54
          - w^n = R^n
        ask: {V: {unit: m/s}}
    """)
    assert [str(loaded.units[name]) for name in "xyw"] == ["m", "m", "m"]
    assert draw(loaded, "1", "a").values["V"] == pytest.approx(1.2348, rel=1e-4)


def test_temperatures_are_absolute_in_equations():
    loaded = template("""
        text: x
        given: {T1: 27 degC, k: 2}
        equations: [T2 = k * T1]
        ask: {T2: {unit: degC}}
    """)
    assert draw(loaded, "1", "a").key(loaded.parts[0]) == pytest.approx(327.15)


@pytest.mark.parametrize(
    ("given", "law", "unit", "words"),
    [
        ("T: 300 K", "x = T - 273.15 [K]", "degC", "looks like a conversion"),
        ("theta: 10 degC", "x = 2 * theta", "K", "an absolute temperature"),
        ("f: 50 Hz", "x = 120 * f / 4", "rpm", "what makes a turn"),
        ("{N: 1450 rpm, W: 20 cm^3}", "x = W * N", "L/s", "what makes a turn"),
        ("T: 20 degC", "x = T / 1 [K] + 273", "''", "looks like a conversion"),
        ("N: 1450 rpm", "x = 2 * pi * N", "rad/s", "already counts 2π"),
        ("a: 30 deg", "x = sin(a * pi / 180)", "''", "looks like a conversion"),
        ("eta: 75 %", "x = eta / 100", "''", "looks like a conversion"),
    ],
)
def test_units_converted_twice_are_warned_of(given, law, unit, words):
    loaded = template(f"text: x\ngiven:\n  {given}\nequations:\n  - {law}\nask: {{x: {{unit: {unit}}}}}")
    assert [words in warning.cause for warning in loaded.warnings] == [True]


@pytest.mark.parametrize(
    ("given", "law", "unit", "words"),
    [
        ("dT: 20 degC", "x = 2 * dT", "K", "is a temperature difference"),
        ("{a: 80 degC, b: 20 degC}", "x = a - b", "degC", "is a temperature difference"),
        ("T: 20 degC", "x = 2 * (T + 273 [K])", "K", "already an absolute temperature"),
        ("T: 20 degC", "x = 2 * (T + 273)", "K", "delete it"),
        ("rise: 10 degC", "x = 2 * rise", "K", "is a temperature difference"),
        ("DT: 10 degC", "x = 2 * DT", "K", "is a temperature difference"),
        ("T: 50 degC", "x = T + 5 [degC]", "degC", "delta_degC"),
        ("T: 50 degC", "x = T - 5 [degC]", "degC", "delta_degC"),
        ("T: 20 C", "x = 2 * T", "K", "write degC"),
    ],
)
def test_temperatures_that_would_be_misread_are_refused(given, law, unit, words):
    assert words in "".join(
        map(
            str, faults_of(f"text: x\ngiven: \n  {given}\nequations: ['{law}']\nask: {{x: {{unit: {unit}}}}}")
        )
    )


@pytest.mark.parametrize(
    ("given", "law", "unit", "key"),
    [
        ("f: 50 Hz", "x = f * 1 [rev] / 2", "rpm", 1500),
        ("{N: 1500 rpm, W: 20 cm^3/rev}", "x = W * N", "L/s", 0.5),
        ("{N: 1500 rpm, M: 20 N*m}", "x = M * N", "kW", math.pi),
    ],
)
def test_rotation_written_soundly(given, law, unit, key):
    loaded = template(f"text: x\ngiven: \n  {given}\nequations: ['{law}']\nask: {{x: {{unit: {unit}}}}}")
    assert (draw(loaded, "1", "a").key(loaded.parts[0]), loaded.warnings) == (pytest.approx(key), ())


@pytest.mark.parametrize(
    ("expected", "agrees"),
    [("3.885 m/s", True), ("3.9 m/s", True), ("12.75 ft/s", True), ("3.8 m/s", False), ("4 m/s", False)],
)
def test_examples(expected, agrees):
    given = "{H: 10 m, L: 0.4 km, D: 500, V: 3 m/s, dp_dx: 135 Pa/m}"
    faults = check_examples(
        template(f"{VALVE}examples:\n  - given: {given}\n    expect: {{V_open: {expected}}}")
    )
    wrong = f"sample.yaml:31: example: V_open should be {expected}, but the equations give 3.88488 m/s"
    assert list(map(str, faults)) == ([] if agrees else [wrong])


def mutated(text, chance):
    pieces = [
        "",
        "",
        ":",
        "[",
        "]",
        "{",
        "}",
        "-",
        " ",
        "\n",
        ",",
        "'",
        "$",
        "0",
        "e9",
        "*",
        "^",
        "f",
        "[]",
        "{}",
    ]
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(text))
        text = text[:at] + chance.choice(pieces) + text[at + chance.choice([0, 1, 1, 5, 20]) :]
    return text


def test_damaged_templates_are_refused_or_work():
    chance, worked = random.Random(1), 0
    for _ in range(400):
        with contextlib.suppress(QuizgenError):
            worked += bool(transcript(draw(template(mutated(VALVE, chance)), "1", "a")))
    assert 20 < worked < 300


@pytest.mark.parametrize("prompt", ["What is V?", "V? Or not ?", "?V"])
def test_a_question_mark_is_text_inside_braces(prompt):
    assert template(SMALLEST.replace("Find the mean velocity.", prompt)).parts[0].prompt.source == prompt


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Water flows at", "A 1 : {{ D }} model at", "second colon"),
        ("unit: mm}", "unit: mm, tolerance: 2%}", "It goes in an entry of 'ask'"),
        ("unit: m/s,", "unit: m/s, min: 0,", "It goes in an entry of 'unknowns'"),
        ("ask:", "points: 2\nask:", "'points' does not belong at the top level"),
        ("equations:", "  require: [V > 0]\nequations:", "it goes at the top level"),
        ("ask:", "ask:\n  tolerance: 2%", "If this is the key 'tolerance'"),
    ],
)
def test_a_slip_in_the_layout_is_named(old, new, words):
    assert words in str(faults_of(SMALLEST.replace(old, new))[0])
