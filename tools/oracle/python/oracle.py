"""Lists the classes, functions, type aliases and methods of the files named on standard input, by Python's own parser."""

import ast
import json
import sys
import warnings

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
ACCESSORS = {"getter", "setter", "deleter", "DynamicClassAttribute"}


def statements(node):
    """The statements in the scope of a module or class, those under `if` and `try` too."""
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, (*FUNCTIONS, ast.ClassDef, ast.expr)):
            yield from statements(child)


def is_property(function):
    names = [ast.unparse(getattr(decorator, "func", decorator)).split(".")[-1] for decorator in function.decorator_list]
    return any(name.endswith("property") or name in ACCESSORS for name in names)


def declarations(node, owner=None):
    for statement in statements(node):
        if isinstance(statement, ast.ClassDef):
            yield {"name": statement.name}
            yield from declarations(statement, statement.name)
        elif isinstance(statement, FUNCTIONS) and not (owner and is_property(statement)):
            yield {"name": statement.name, "owner": owner}
        elif type(statement).__name__ == "TypeAlias" and not owner:
            yield {"name": statement.name.id}


warnings.simplefilter("ignore")
entries, unreadable = [], []
for path in json.load(sys.stdin):
    try:
        with open(path, "rb") as source:
            tree = ast.parse(source.read())
    except (SyntaxError, ValueError):
        unreadable.append(path)
    else:
        entries += [{"path": path, **entry} for entry in declarations(tree)]
json.dump({"entries": entries, "unreadable": unreadable}, sys.stdout)
