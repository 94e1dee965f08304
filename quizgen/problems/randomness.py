"""The randomness behind variants. It rests on SHAKE-128 alone, so no upgrade of Python changes a draw.

Changing anything here changes every student's numbers.
"""

from __future__ import annotations

import hashlib
import re
import secrets

_ROUNDS = 6
_NUMBERED = re.compile(r"(.*?)([0-9]{1,18})([^0-9]*)", re.S)


def fresh_seed() -> str:
    return secrets.token_hex(10)


def digest(*words: object) -> bytes:
    """Sixteen bytes that depend on the words, and on where one ends and the next begins."""
    text = "".join([f"{len(word)}:{word}" for word in map(str, words)])
    return hashlib.shake_128(text.encode("utf-8", "surrogatepass")).digest(16)


def shuffled(position: int, size: int, key: bytes) -> int:
    """Where the key's permutation of range(size) sends `position`: a Feistel network, walked into range."""
    bits = max(2, (size - 1).bit_length())
    length = bits // 16 + 2
    while True:
        width = bits // 2
        for turn in range(_ROUNDS):
            low, high = position & ((1 << width) - 1), position >> width
            noise = hashlib.shake_128(key + (low * _ROUNDS + turn).to_bytes(length + 1, "big")).digest(length)
            width = bits - width
            position = low << width | (high ^ int.from_bytes(noise, "big")) & ((1 << width) - 1)
        if position < size:
            return position


def seat(seed: str, student: str, question: str, size: int) -> tuple[int, bytes]:
    """A student's position among `size` variants, and the key of the permutation that it is a position in.

    Ids that differ only in a running number (001, 002, ... or s2026001, s2026002, ...) take successive
    positions in one permutation, so they share no variant until all are used. Other ids are independent.
    """
    match = _NUMBERED.fullmatch(student)
    before, number, after = (match[1], int(match[2]), match[3]) if match else (student, 1, None)
    series, count = divmod(number - 1, max(1000, 10 ** len(str(size))))
    lap, position = divmod(count, size)
    return position, digest(seed, question, before, after, series, lap)
