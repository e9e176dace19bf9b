"""Bounds such as min(VIN+0.3,6): numbers, names, + - * /, min, max and abs. Nothing is ever executed."""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from chipsheet.sim.text import folded

_LONGEST = 200
_PLAIN = re.compile(r"[\w\s.,()*/+-]+", re.ASCII)
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max}

Evaluator = Callable[[Mapping[str, float]], float]


@dataclass(frozen=True)
class Expression:
    names: frozenset[str]  # folded
    evaluate: Evaluator


@lru_cache(maxsize=1024)
def parse_expression(text: str) -> Expression | None:
    """None for text that is not such an expression."""
    if len(text) > _LONGEST or not _PLAIN.fullmatch(text):
        return None
    names: set[str] = set()
    try:
        evaluate = _compile(ast.parse(text.strip(), mode="eval").body, names)
    except (SyntaxError, ValueError):
        return None
    return Expression(frozenset(names), evaluate)


def _compile(node: ast.expr, names: set[str]) -> Evaluator:
    match node:
        case ast.Constant(value=int() | float() as number):
            return lambda values: float(number)
        case ast.Name(id=name):
            names.add(folded(name))
            return operator.itemgetter(folded(name))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            function, operands = _OPERATORS[type(node.op)], [node.left, node.right]
        case ast.UnaryOp() if type(node.op) in _OPERATORS:
            function, operands = _OPERATORS[type(node.op)], [node.operand]
        case ast.Call(func=ast.Name(id="abs"), args=[_], keywords=[]):
            function, operands = operator.abs, node.args
        case ast.Call(func=ast.Name(id=name), args=[_, _, *_], keywords=[]) if name in _FUNCTIONS:
            function, operands = _FUNCTIONS[name], node.args
        case _:
            raise ValueError("not arithmetic")
    parts = [_compile(operand, names) for operand in operands]
    return lambda values: function(*(part(values) for part in parts))
