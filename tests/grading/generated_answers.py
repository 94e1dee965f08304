"""Right and wrong values, written under every habit.

`python -m tests.grading.generated_answers` is the long run.
The sizes of the units are written here, apart from the code under test. The habits are model-written.
"""

import math
import random
import re
from collections import Counter

from quizgen import check_answer
from quizgen.grading.verdict import is_doubtful

# For each key's unit: a size in that unit, and ways to write the unit of that size.
UNITS = {
    "m": {
        1: "m|metres|Meter|metros|mètres|м|метров|米|متر|m of water|M",
        1e-3: "mm|MM|milímetros|мм|毫米|مم",
        0.3048: "ft|feet|pies|'",
    },
    "m/s": {
        1: "m/s|m s^-1|ms⁻¹|m/sec|metros por segundo|Meter pro Sekunde|м/с|米每秒|م/ث",
        1 / 3.6: "km/h|kph|kilomètres par heure|км/ч|公里/小时|كم/س",
    },
    "L/s": {
        1: "L/s|lps|litros por segundo|л/с|升/秒",
        1000: "m3/s|m³/s|cumecs|Kubikmeter pro Sekunde|м³/с|立方米每秒|متر مكعب في الثانية",
        3.785411784 / 60: "gpm|US gal/min",
    },
    "kPa": {
        1: "kPa|kpa|KPA|kN/m2|кПа|千帕|kilopascales|كيلو باسكال",
        100: "bar|бар",
        6.894757293: "psi|lb/in^2",
    },
    "kN": {1: "kN|KN|kilonewtons|кН|千牛", 4.448221615: "kip|kips|k", 8.89644323: "tons"},
    "N*m": {1: "N m|Nm|N·m|N-m|Newtonmeter|Н·м|牛·米", 1355.817948: "kip-ft|k-ft"},
    "kJ": {1: "kJ|kj|kilojulios|кДж|千焦", 3600: "kWh|Kilowattstunden|кВт·ч", 4.184: "kcal|Cal"},
    "V": {1: "V|volts|VAC|V DC|voltios|В|伏", 1e-3: "mV|мВ"},
    "ohm": {1: "Ω|ohms|Ом", 1000: "kΩ|k|K|kohm|кОм"},
    "rpm": {1: "rpm|U/min|tr/min|об/мин|转/分", 60: "Hz|rev/s", 30 / math.pi: "rad/s"},
    "W/(m^2*K)": {1: "W/m2K|W/(m²·K)|W m^-2 K^-1|Вт/(м²·К)|W/m2 °C"},
    "deg": {1: "°|deg|grados|Grad|градусов|度", 180 / math.pi: "rad"},
    "": {1: "|[-]|turns|pH", 0.01: "%|percent|por ciento|Prozent", 1e-6: "µε|ppm"},
}


def decimal(x, figures=5):
    return f"{x:.{max(1, figures - 1 - math.floor(math.log10(abs(x))))}f}"


def scientific(x, times="e{}"):
    mantissa, exponent = f"{x:.4e}".split("e")
    return mantissa + times.format(int(exponent))


def signed(x, text):
    return "-" * (x < 0) + text


NUMBERS = {
    "decimal": decimal,
    "comma": lambda x: decimal(x).replace(".", ","),
    "e": scientific,
    "times ten": lambda x: scientific(x, " x 10^{}"),
    "LaTeX power": lambda x: scientific(x, r"\times10^{{{}}}"),
    "Arabic digits": lambda x: decimal(x).translate(str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")),
    "calculator dots": lambda x: decimal(x, 7) + "...",
    "root": lambda x: signed(x, f"sqrt({decimal(x * x)})"),
    "multiple of pi": lambda x: decimal(x / math.pi) + "π",
    "fraction": lambda x: f"{decimal(x * 7)}/7",
}

# {n} is the number, {u} its unit, {half} half the number, and {again} the same amount in the key's unit.
FORMS = [
    "{n} {u}",
    "{n}{u}",
    "x = {n} {u}",
    "Answer: {n} {u}.",
    "Ans:- {n} {u}",
    "Answer - {n} {u}",
    "The result is about {n} {u}",
    "x ({u}) = {n}",
    "x [{u}]: {n}",
    "x in {u} = {n}",
    "x = 2a = 2*{half} = {n} {u}",
    "{n} {u} ({again})",
    "{n} {u} = {again}",
    "{n} {u} (T)",
    "{n} {u} N",
    "{n} {u} upwards",
    "{n} {u} (5 s.f.)",
    "${n}\\,\\mathrm{{{u}}}$",
]
# These were written after the reader, to find what it had not been built for.
LATER_FORMS = [
    "x ≈ {n} {u}",
    "∴ x = {n} {u} (ans)",
    "(b) x = {n} {u}",
    "b. {n} {u}",
    "Respuesta: {n} {u}",
    "Ответ: {n} {u}",
    "答案：{n}{u}",
    "Result – {n} {u}",
    "x: {n} [{u}]",
    "x/({u}) = {n}",
    "x, {u} = {n}",
    "x = {half} + {half} = {n} {u}",
    "x = {again} = {n} {u}",
    "{n} {u}, or {again}",
    "{n} {u} / {again}",
    "{n} {u} -> {again}",
    "x -> {n} {u}",
    "{n} {u} at t = 2 s",
    "{n} {u} (C)",
    "{n} {u} max",
    "{n} {u} in",
    "{n} {u} S",
    "{n} {u} W",
    "{n} {u} A",
    "{n} {u} (A)",
    "{n} {u} net",
    "{n} {u} ✓",
    "{n} {u}?",
    "**{n} {u}**",
    "{n} ({u})",
]
SLIPS = (-1, 10, 0.1, 1000, 0.001, 2, 0.5, 1.04, 0.96)


def answers(count, seed, forms=(*FORMS, *LATER_FORMS)):
    """Yields whether the value is right, the form, the text and the key."""
    chance = random.Random(seed)
    for index in range(count):
        key_unit = chance.choice(list(UNITS))
        size, spellings = chance.choice(list(UNITS[key_unit].items()))
        key = chance.choice((1, 1, 1, -1)) * 10 ** chance.uniform(-1, 2 if key_unit == "deg" else 3)
        is_right = index % 2 == 0
        value = key * (chance.uniform(0.993, 1.007) if is_right else chance.choice(SLIPS))
        form, number = chance.choice(forms), chance.choice(list(NUMBERS.values()))
        unit = chance.choice(spellings.split("|"))
        # "5 N" and "5 k N" have no remark in them, and "5 / 5" is a fraction.
        if re.search(r"\{u\} (?:[A-Za-z]+$|/)", form) and unit in ("", "k", "K"):
            unit = spellings.split("|")[0] or "[-]"
        again = f"{decimal(value)} {key_unit}".strip()
        text = form.format(n=number(value / size), u=unit, half=decimal(value / size / 2), again=again)
        yield is_right, form, text, f"{key!r} {key_unit}"


def outcome(text, key):
    verdict = check_answer(text, key)
    if verdict.score == 1:
        return "full"
    if is_doubtful(verdict):
        return "asked"
    return "some" if verdict.score else "none"


def is_failure(is_right, result):
    return result in (("some", "none") if is_right else ("some", "full"))


if __name__ == "__main__":
    for name, forms in (("FORMS", FORMS), ("LATER_FORMS", LATER_FORMS)):
        counts = Counter()
        for is_right, _, text, key in answers(50_000, seed=2, forms=forms):
            counts["right" if is_right else "wrong", result := outcome(text, key)] += 1
            if is_failure(is_right, result):
                print(f"{'right' if is_right else 'wrong'}, {result}: {text!r} for {key}")
        print(name, dict(sorted(counts.items())))
