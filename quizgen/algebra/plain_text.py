"""Print an expression as plain text, in the syntax that the parser reads."""

from __future__ import annotations

from collections.abc import Callable

from quizgen.algebra.functions import AND, BETWEEN, OR, RELATIONS, SIGNED_ROOT, STRUCK
from quizgen.algebra.tree import Binary, Call, Expr, Name, Negative, Number, calls

_RANK = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}


def _as_written(leaf: Name | Number) -> str:
    if isinstance(leaf, Name):
        return leaf.name
    quantity = leaf.quantity
    return f"{quantity.digits} [{quantity.unit.text}]" if quantity.unit.text else quantity.digits


def rank(expr: Expr) -> int:
    """How tightly the expression's outermost operation binds, from 1 for a sum to 4 for an atom."""
    if isinstance(expr, Binary):
        return _RANK[expr.operator]
    return 1 if isinstance(expr, Negative) else 4


def _call(call: Call, pieces: list[str]) -> str:
    if calls(call, AND, OR, *RELATIONS.values()):
        return f" {call.function.name} ".join(pieces)
    if call.function == STRUCK:
        return f"[struck out: {pieces[0]}]"
    if call.function == BETWEEN:
        return "[{}] from {} to {}".format(*pieces)
    if call.function == SIGNED_ROOT:
        inside, degree = pieces
        if degree.isdigit() and int(degree) % 2:
            return f"({inside})^(1 / {degree})"
        return f"(sign({inside}) * abs({inside})^(1 / {degree if degree.isdigit() else f'({degree})'}))"
    return f"{call.function.name}({', '.join(pieces)})"


def to_plain(expr: Expr, leaf: Callable[[Name | Number], str] = _as_written) -> str:
    def show(node: Expr, least: int = 0) -> str:
        text = bare(node)
        return f"({text})" if rank(node) < least or (least > 1 and text.startswith("-")) else text

    def bare(node: Expr) -> str:
        if isinstance(node, Name | Number):
            return leaf(node)
        if isinstance(node, Negative):
            return "-" + show(node.operand, 2)
        if isinstance(node, Call):
            return _call(node, [show(argument) for argument in node.arguments])
        if not isinstance(node, Binary):
            return "pi"
        if node.operator == "^":
            return f"{show(node.left, 4)}^{show(node.right, 4)}"
        left = bare(node.left) if isinstance(node.left, Negative) else show(node.left, rank(node))
        return f"{left} {node.operator} {show(node.right, rank(node) + 1)}"

    return show(expr)
