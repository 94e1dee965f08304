"""Print an expression as plain text, in the syntax that the parser reads."""

from __future__ import annotations

from collections.abc import Callable

from quizgen.algebra.functions import AND, OR, RELATIONS, SIGNED_ROOT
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


def to_plain(expr: Expr, leaf: Callable[[Name | Number], str] = _as_written) -> str:
    def show(node: Expr, least: int = 0) -> str:
        text = bare(node)
        return f"({text})" if rank(node) < least or (least > 1 and text.startswith("-")) else text

    def bare(node: Expr) -> str:
        if isinstance(node, Name | Number):
            return leaf(node)
        if isinstance(node, Negative):
            return "-" + show(node.operand, 2)
        if calls(node, AND, OR, *RELATIONS.values()):
            return f" {node.function.name} ".join(map(show, node.arguments))
        if calls(node, SIGNED_ROOT):
            inside, degree = show(node.arguments[0]), show(node.arguments[1], 4)
            if degree.isdigit() and int(degree) % 2:
                return f"({inside})^(1 / {degree})"
            return f"(sign({inside}) * abs({inside})^(1 / {degree}))"
        if isinstance(node, Call):
            return f"{node.function.name}({', '.join(map(show, node.arguments))})"
        if not isinstance(node, Binary):
            return "pi"
        if node.operator == "^":
            return f"{show(node.left, 4)}^{show(node.right, 4)}"
        left = bare(node.left) if isinstance(node.left, Negative) else show(node.left, rank(node))
        return f"{left} {node.operator} {show(node.right, rank(node) + 1)}"

    return show(expr)
