import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.exams.filenames import file_stems


@pytest.mark.parametrize("student", ["001", "s123", "jane.doe@uni.example", "S-12_b", "Zoë Sample", "李雷"])
def test_an_ordinary_id_is_its_own_stem(student):
    assert file_stems([student]) == {student: student}


@pytest.mark.parametrize(
    "student",
    [
        "../x",
        "a/b",
        "a\\b",
        "..",
        ".x",
        "x.",
        "x ",
        "CON",
        "nul.txt",
        "COM¹",
        "a:b",
        "-rf",
        "",
        "é" * 300,
        "a\0b",
    ],
)
def test_any_other_id_is_cleaned_and_tagged(student):
    assert re.fullmatch(r"\w{1,40}~[0-9a-f]{8}", file_stems([student])[student])


def test_ids_that_one_file_system_would_confuse_stay_apart():
    ids = ["ab", "AB", "Ab", "a/b", "a\\b", "a_b", "\u00e9", "e\u0301", "ı", "i"]
    stems = file_stems(ids).values()
    assert len({unicodedata.normalize("NFD", stem).upper() for stem in stems}) == len(ids)


def test_a_new_student_or_a_new_order_renames_nobody():
    before = file_stems(["a/b", "001", "CON"])
    assert before.items() <= file_stems(["CON", "a:b", "002", "001", "a_b", "a/b"]).items()


@given(st.lists(st.text(), unique=True))
def test_stems_are_always_safe_and_distinct(ids):
    stems = list(file_stems(ids).values())
    assert len({stem.casefold() for stem in stems}) == len(ids)
    assert not any(re.search(r'[\x00-\x1f<>:"/\\|?*]|^[. -]|[. ]$', stem) for stem in stems)
    assert all(0 < len(stem.encode()) < 120 for stem in stems)
