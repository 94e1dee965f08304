"""Expected figures are worked out here in plain arithmetic, apart from the engine."""

import itertools
import math

import pytest
from scipy.optimize import brentq

from quizgen.files import bundled
from quizgen.problems.audit import audit, auditor
from quizgen.problems.library import yaml_files
from quizgen.problems.loader import load_source, load_template
from quizgen.problems.template import Source
from tests.samples import SMALLEST

VELOCITIES = [q / 2000 / (math.pi * d**2 / 4) for q in range(4, 21) for d in (0.05, 0.065, 0.08, 0.1)]


def audited(text, **options):
    return audit(load_source(Source("sample", text)), **options)


def about_x(equations, ask="{y: }", x="{from: 1, to: 100, step: 1}", text="x is {{ x }}.", more="", given=""):
    return audited(f"text: {text}\ngiven: {{x: {x}, {given}}}\nequations: {equations}\nask: {ask}\n{more}")


def told(faults):
    return "\n".join(map(str, faults))


def three(value):
    return float(f"{value * (1 + 1e-12):.3g}")


def test_the_smallest_template_is_not_scolded():
    result = audited(SMALLEST)
    assert (result.faults, result.warnings) == ((), ())
    assert (result.census.count, result.census.exact) == (17 * 4, True)
    assert result.parts[0].answers == "0.255 to 5.09 m/s"
    assert result.parts[0].rejected == 0
    assert result == audited(SMALLEST)


@pytest.mark.parametrize("path", yaml_files(bundled("templates")), ids=lambda path: path.stem)
def test_shipped_templates_are_sound_and_fair(path):
    result = audit(load_template(path))
    assert told(result.faults + result.warnings) == ""


class TestVariants:
    def test_a_small_space_is_counted(self):
        census = audited(SMALLEST + "require: ['V < 2 [m/s]']").census
        assert (census.count, census.exact) == (sum(v < 2 for v in VELOCITIES), True)

    def test_a_large_space_is_estimated(self):
        result = about_x("[y = 3 * x]", x="{from: 1, to: 100000, step: 1}", more="require: [x <= 25000]")
        assert result.census.count == pytest.approx(25_000, rel=0.15)
        assert str(result.census).startswith("about ")

    @pytest.mark.parametrize("last", [5, 5000])
    def test_a_given_that_is_not_printed_makes_no_new_variant(self, last):
        assert about_x("[y = 3 * x]", given=f"idle: {{from: 1, to: {last}, step: 1}}").census.count == 100

    def test_several_roots_name_the_givens(self):
        result = about_x("[(y - 200)^2 = x]", x="{choices: [4]}")
        assert "several roots" in told(result.faults)
        assert "x = 4" in told(result.faults)

    def test_a_choice_that_is_undecided_only_at_a_corner(self):
        ask = "{size: {choices: {small: x < 500000, large: 500000 <= x < 1000000}}}"
        result = about_x("[]", ask, x="{from: 1, to: 1000000, step: 1}")
        assert "no option is right when x = 1000000" in told(result.faults)

    def test_the_share_with_no_root_is_a_warning_unless_require_excludes_it(self):
        result = about_x("[y = sqrt(x - 25.5)]")
        assert not result.faults
        assert "in 25% of draws there is no root" in told(result.warnings)
        assert not about_x("[y = sqrt(x - 25.5)]", more="require: [x > 25.5]").warnings

    def test_an_impossible_require(self):
        assert "no variant meets 'require'" in told(about_x("[y = x]", more="require: [y < 0]").faults)

    def test_a_require_too_rare_for_a_class(self):
        result = about_x("[y = 3 * x]", x="{from: 1, to: 1000000, step: 1}", more="require: [x <= 400]")
        assert "could fail for some student" in told(result.faults)

    def test_running_out_of_time_is_a_fault(self, monkeypatch):
        monkeypatch.setattr(auditor, "MAX_SECONDS", -1)
        assert "the audit was stopped" in told(audited(SMALLEST).faults)

    @pytest.mark.parametrize(("offset", "words"), [(50, "can be zero"), (50.5, "changes sign")])
    def test_a_key_near_zero_needs_an_absolute_tolerance(self, offset, words):
        assert words in told(about_x(f"[y = x - {offset}]").warnings)
        assert not about_x(f"[y = x - {offset}]", "{y: {tolerance: 0.1}}").warnings

    def test_a_key_of_either_sign_is_fine_away_from_zero(self):
        assert not about_x("[y = x - 50]", more="require: [abs(y) > 10]").warnings

    def test_a_formula_that_is_undefined(self):
        ask = "{u: {formula: 'x * sqrt(1 - r^2)', variables: {r: {from: 0, to: %d}}}}"
        assert "the formula is undefined" in told(about_x("[]", ask % 2).faults)
        assert not about_x("[]", ask % 1).faults

    def test_examples_are_run(self):
        result = audited(SMALLEST + "examples: [{given: {Q: 2, D: 100}, expect: {V: 0.3}}]")
        assert "V should be 0.3 m/s" in told(result.faults)


class TestFairness:
    def test_rounding_before_a_subtraction(self):
        errors = [abs(three(three(x / 7 + 100) - 100) / (x / 7) - 1) for x in range(50, 150)]
        laws, x = "[a = x / 7 + 100, y = a - 100]", "{from: 50, to: 149, step: 1}"
        result = about_x(laws, "{a: , y: }", x)
        assert result.parts[0].rejected == 0
        assert result.parts[1].rejected == sum(error > 0.01 for error in errors) / 100
        assert 0.05 < max(errors) <= 0.06
        assert "Set tolerance: 6%" in told(result.warnings)
        assert about_x(laws, "{y: {tolerance: 6%}}", x).parts[0].rejected == 0

    def test_the_final_answer_is_rounded_too(self):
        part = about_x("[y = x / 7]", "{y: {tolerance: 0.1%}}", x="{from: 1, to: 68, step: 1}").parts[0]
        assert part.rejected == sum(abs(three(x / 7) / (x / 7) - 1) > 0.0010001 for x in range(1, 69)) / 68
        assert part.suggestion == "0.5%"

    def test_a_divisor_such_as_an_area_is_rounded_on_the_way(self):
        part = audited(SMALLEST.replace("unit: m/s", "unit: m/s, tolerance: 0.1%")).parts[0]
        sizes = [(q / 2000, math.pi * (d / 1000) ** 2) for q in range(4, 21) for d in (50, 65, 80, 100)]
        assert (
            part.rejected
            == sum(abs(three(4 * q / three(a)) * a / (4 * q) - 1) > 0.001 for q, a in sizes) / 68
        )

    @pytest.mark.parametrize("figures", [2, 5])
    def test_the_figures_asked_for_are_given(self, figures):
        ask = f"{{y: {{tolerance: 0.01%, significant_figures: {figures}}}}}"
        assert about_x("[y = x / 7]", ask).parts[0].rejected == 0

    def test_rounding_inside_simultaneous_equations(self):
        # Whichever is found first, a = 1000 + x/7 keeps no decimals, and the rest is found from it.
        laws = "[a + b = 2000 + x / 7 + c, b = 1000 + c, c = a - 1000]"
        result = about_x(laws, "{c: }", x="{from: 8, to: 30, step: 1}")
        assert result.parts[0].rejected > 0.5

    @pytest.mark.parametrize(
        ("g", "other", "unit"), [(9.81, 9.8, "m"), (9.8, 9.81, "m"), (32.2, 32.17, "ft"), (32.17, 32.2, "ft")]
    )
    @pytest.mark.parametrize("as_given", [True, False])
    def test_the_other_value_of_g(self, g, other, unit, as_given):
        base, gravity = round(g - 0.3, 1), "k" if as_given else f"{g} [{unit}/s^2]"
        result = about_x(
            f"['y = x * ({gravity} - {base} [{unit}/s^2])']",
            f"{{y: {{unit: {unit}/s^2}}}}",
            text="x is {{ x }} and g is {{ k }}.",
            given=f"k: {g} {unit}/s^2",
        )
        assert result.parts[0].rejected == 1
        assert f"take g as {other}" in told(result.warnings)

    @pytest.mark.parametrize(
        "law",
        [
            "f = colebrook(Re, eD)",
            "f = friction_factor(Re, eD)",
            "1 / sqrt(f) = -2 * log10(eD / 3.7 + 2.51 / (Re * sqrt(f)))",
            "f^(-0.5) + 2 / ln(10) * ln(2.51 / Re / f^0.5 + eD / 3.7) = 0",
            "1 / sqrt(f) = 2 * log10(3.7) - 2 * log10(eD + 9.3 / (Re * sqrt(f)))",
        ],
    )
    def test_swamee_jain_where_the_text_allows_it(self, law):
        def error(reynolds, roughness):
            x = 7.0
            for _ in range(50):
                x = -2 * math.log10(roughness / 3.7 + 2.51 * x / reynolds)
            return abs(three(0.25 / math.log10(roughness / 3.7 + 5.74 / reynolds**0.9) ** 2) * x**2 - 1)

        def rejected(words):
            given = "{Re: {from: 5000, to: 100000, step: 5000}, eD: {choices: [0.0001, 0.001, 0.01]}}"
            text = f"text: Re is {{{{ Re }}}} at {{{{ eD }}}}. {words}\ngiven: {given}\nask: {{f: }}\n"
            return audited(f"{text}equations: ['{law}']").parts[0].rejected

        errors = itertools.starmap(error, itertools.product(range(5000, 100001, 5000), (1e-4, 1e-3, 1e-2)))
        expected = sum(error > 0.01 for error in errors) / 60
        assert expected > 0.1
        assert rejected("You may use Swamee–Jain.") == pytest.approx(expected, abs=0.02)
        assert rejected("Use the Moody chart.") == pytest.approx(expected, abs=0.02)
        assert rejected("Use Colebrook's equation.") == 0

    def test_swamee_jain_in_sizing_a_pipe(self):
        # f is up to 1% off, and the bore goes as its fifth root.
        result = about_x(
            "['0.05 [m^3/s] = V * pi * D^2 / 4', 'Re = V * D / 1e-6 [m^2/s]',"
            " 'x = f * 900 [m] / D * V^2 / (2 * 9.81 [m/s^2])',"
            " '1 / sqrt(f) = -2 * log10(0.15 [mm] / (3.7 * D) + 2.51 / (Re * sqrt(f)))']",
            "{D: {unit: mm}}",
            x="{from: 5, to: 30, step: 1, unit: m}",
            text="It loses {{ x }}. Use the Moody chart.",
        )
        assert result.parts[0].rejected == 0

    def test_three_reservoirs_are_solved_by_trying_the_junctions_head(self):
        def flows(head, top):
            return (
                math.sqrt(top - head),
                math.copysign(abs(head - 70) ** 0.5, head - 70),
                math.sqrt(head - 31),
            )

        def is_rejected(top):
            head = brentq(lambda h: flows(h, top)[0] - sum(flows(h, top)[1:]), 31, top)
            return abs(three(flows(three(head), top)[1]) / flows(head, top)[1] - 1) > 0.01

        laws = "[x - H = a * abs(a), H - 70 = b * abs(b), H - 31 = c * abs(c), a = b + c]"
        result = about_x(laws, "{b: }", x="{from: 110, to: 149, step: 1}")
        assert result.parts[0].rejected == sum(map(is_rejected, range(110, 150))) / 40 > 0

    def test_a_networks_cross_flow_is_not_taken_from_a_small_difference_of_heads(self):
        # Flows under 100 are written to 0.05, so the difference of two is within 0.1.
        laws = (
            "[x = a + b, a = c + d, b + c = e,"
            " 2 * a * abs(a) + c * abs(c) = 3 * b * abs(b), 4 * d * abs(d) = c * abs(c) + 3 * e * abs(e)]"
        )
        result = about_x(laws, "{c: {tolerance: 0.1}}", x="{from: 50, to: 99, step: 1}")
        assert result.parts[0].rejected == 0

    def test_a_temperature_is_rounded_on_the_scale_of_the_givens(self):
        x = "{from: 20.1, to: 60, step: 0.1, unit: degC}"
        laws = "['T = x + 0.3 [K]', 'y = T - 288.15 [K]']"
        assert about_x(laws, "{y: {unit: K}}", x).parts[0].rejected == 0

    def test_a_choice_that_rounding_flips(self):
        # 2295 to 2299 round up to 2300.
        ask = "{flow: {choices: {laminar: Re < 2300, other: Re >= 2300}}}"
        result = about_x("[Re = 2250 + x]", ask)
        assert result.parts[0].rejected == 0.05
        assert "would choose a wrong option" in told(result.warnings)


class TestMistakes:
    def mistaken(self, law):
        return about_x("[y = 2 * x]", more=f"mistakes: [{{replace: {{1: {law}}}, say: No.}}]")

    def test_one_that_can_earn_full_marks(self):
        result = self.mistaken("y = 2 * x + 1.6")  # Within 1% from x = 80 up.
        assert result.mistakes[0].unnoticed == 0.21
        assert "earns full marks" in told(result.warnings)

    @pytest.mark.parametrize("law", ["y = x + x", "y^2 = -x"])
    def test_one_that_changes_nothing(self, law):
        assert "never leads to a different answer" in told(self.mistaken(law).warnings)

    def test_one_that_always_shows(self):
        result = self.mistaken("y = 3 * x")
        assert (result.mistakes[0].changes, result.warnings) == (("y",), ())


class TestCopying:
    def test_the_rate_is_that_of_all_pairs(self):
        pairs = itertools.product(VELOCITIES, repeat=2)
        expected = sum(abs(other - key) <= 0.01 * key for key, other in pairs) / 68**2
        assert audited(SMALLEST).parts[0].copied == pytest.approx(expected)

    def test_a_narrow_answer_is_judged_by_its_share_of_the_points(self):
        laws = "[y = 1000 + x / 100, z = 3 * x]"
        assert "earns 100% of the points" in told(about_x(laws).warnings)
        assert not about_x(laws, "{y: , z: {points: 9}}").warnings

    def test_a_choice_counts_only_beyond_guessing(self):
        ask = "{size: {choices: {small: x <= %d, large: x > %d}}}"
        assert about_x("[]", ask % (50, 50)).copied == pytest.approx(0)
        assert about_x("[]", ask % (200, 200)).copied == pytest.approx(0.5)


class TestPaper:
    def with_k(self, k, text="x is {{ x }}.", law="y * 1 [%s] = 3 * x * k", unit="m"):
        return about_x(f"['{law % unit}']", text=text, given=f"k: {k}")

    def test_a_varying_given_that_is_never_shown(self):
        result = self.with_k("{choices: [2, 3], unit: m}")
        assert "sample.yaml:2: the solution needs 'k', but the paper never shows it" in told(result.faults)

    def test_a_constant_that_nobody_could_know(self):
        assert "needs 'k'" in told(self.with_k("120 m").faults)

    @pytest.mark.parametrize(("value", "unit"), [(9.81, "m/s^2"), (1000, "kg/m^3"), (0.045, "mm")])
    def test_a_constant_left_to_common_knowledge(self, value, unit):
        result = self.with_k(f"{value} {unit}", unit=unit)
        assert not result.faults
        assert "students must know" in told(result.warnings)

    @pytest.mark.parametrize("words", ["It is 120 m long.", "It is 0.12 km long.", r"$k = 120\,\mathrm{m}$"])
    def test_a_constant_that_is_typed_out(self, words):
        result = self.with_k("120 m", "x is {{ x }}. " + words)
        assert (result.faults, result.warnings) == ((), ())

    def test_a_given_that_cancels(self):
        result = self.with_k("{choices: [2, 3], unit: m}", law="y * k = 3 * x * k + 0 [%s]")
        assert (result.faults, result.warnings) == ((), ())

    def test_a_value_to_look_up(self):
        k = "{table: roughness, columns: {eps: roughness}}"
        law = "y * 1 [%s] = 3 * x * eps"
        assert "needs 'eps'" in told(self.with_k(k, law=law).faults)
        assert "look it up" in told(self.with_k(k, "x is {{ x }} in {{ k }}.", law).warnings)
        assert not self.with_k(k, "x is {{ x }} in {{ k }}. See the table.", law).warnings

    def test_an_answer_that_is_a_printed_given(self):
        assert "the printed value of x reveals" in told(about_x("[y = 1.001 * x]").warnings)

    def test_an_answer_that_is_typed_in_a_prompt(self):
        result = about_x("['y = 2.5 [m] + 0 [m] * x']", "{y: {unit: m, prompt: Show that it is 250 cm.}}")
        assert "'250 cm' on the paper reveals" in told(result.warnings)

    def test_an_option_that_a_label_names(self):
        figure = "figure: {alt: A pipe., draw: [{pipe: {path: [[0, 0], [5, 0]], label: Laminar flow}}]}"
        result = about_x("[]", "{flow: {choices: {laminar: x < 200, turbulent: x >= 200}}}", more=figure)
        assert "the word 'laminar' on the paper reveals" in told(result.warnings)

    def test_a_figure_with_no_alt_text(self):
        result = about_x("[y = 3 * x]", more="figure: {draw: [{pipe: {path: [[0, 0], [5, 0]]}}]}")
        assert [fault.cause for fault in result.warnings] == ["the figure has no alt text"]

    def test_labels_that_overlap(self):
        labels = ", ".join(["{valve: {at: [1, 0], label: 'A long label that says {{ x }}'}}"] * 30)
        figure = f"figure: {{alt: A pipe., draw: [{{pipe: {{path: [[0, 0], [2, 0]]}}}}, {labels}]}}"
        result = about_x("[y = 3 * x]", x="{from: 10, to: 99, step: 1}", more=figure)
        assert "labels overlap" in told(result.warnings)
