"""A problem with no English in it."""

import re

import lxml.html

from tests.lms.exports.exporting import bank_in

# V = 2 m/s.
PIPE = """\
title: Труба
tags: [трубы]
text: "Материал: {{ wall }}. Жидкость: {{ fluid }}. Диаметр {{ D }}, путь {{ L }} за {{ t }}."
given:
  fluid: {table: water, columns: {nu: kinematic_viscosity}, only: [water at 20 °C]}
  wall: {table: roughness, columns: {eps: roughness}, only: [cast iron]}
  D: 0.1 m
  L: 100 m
  t: 50 s
equations:
  - V = L / t
  - f = friction_factor(V * D / nu, eps / D)
  - h = f * L / D * V^2 / (2 * 9.81 [m/s^2])
ask:
  V: {unit: m/s}
  h: {unit: m, significant_figures: 3}
  solid:
    choices: {"{{ wall }}": "V > 0 [m/s]", "{{ fluid }}": "V <= 0 [m/s]"}
"""
# Names and symbols, which no language translates.
_NOT_WORDS = {
    "quizgen", "cookie", "log", "rms", "urms", "inlet", "pinlet", "Vinlet", "ghf",
    "kPa", "Binder", "Funda", "fluids",
}  # fmt: skip


def russian_bank(folder):
    attach = "attach: [formula-sheet, moody-chart, roughness]"
    return bank_in(folder, f"{{title: Контрольная, language: ru, {attach}, questions: [a.yaml]}}", a=PIPE)


def english_in(text):
    return set(re.findall("[A-Za-z][a-z]{2,}", text)) - _NOT_WORDS


def text_of(page):
    """All that is seen or read aloud."""
    root = lxml.html.fromstring(page)
    return " ".join(
        root.xpath("//text()[not(ancestor::style or ancestor::annotation)] | //@alt | //@aria-label")
    )
