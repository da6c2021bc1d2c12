"""What `heal` would write in one test file, and how to give the file that without editing it."""

import ast
import builtins
import functools
import importlib.machinery
import json
import os
import re
import shutil
import subprocess
import sys

LAST_SEEN_AT = None

ADVICE = "Run `adaptive-tests heal --write`"
STANDARD = getattr(sys, "stdlib_module_names", ())
# Tests may change any of these.
START, ENVIRONMENT, POPEN, OPEN = os.getcwd(), dict(os.environ), subprocess.Popen, open
ORIGINAL_IMPORT, IMPORT_MODULE = builtins.__import__, importlib.import_module

# A set that keeps its order.
notices = {}


def command_line():
    folder = os.path.dirname(os.path.abspath(__file__))
    places = []
    while folder != os.path.dirname(folder):
        folder = os.path.dirname(folder)
        places.append(os.path.join(folder, "node_modules", ".bin"))
    found = shutil.which("adaptive-tests", path=os.pathsep.join([*places, ENVIRONMENT.get("PATH", "")]))
    if not found and not (LAST_SEEN_AT and os.path.exists(LAST_SEEN_AT)):
        raise OSError("the adaptive-tests command is neither in node_modules nor on the PATH")
    return [found] if found else ["node", LAST_SEEN_AT]


def ask(path):
    try:
        command = [*command_line(), "redirects", path, "--json"]
        pipes = dict(stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        output, errors = POPEN(command, cwd=os.path.dirname(path), env=ENVIRONMENT, **pipes).communicate()
        answer = json.loads(output) if output else {"error": {"message": errors.decode(errors="replace")}}
    except (OSError, ValueError) as error:
        answer = {"error": {"message": str(error)}}
    if "error" not in answer:
        return answer
    notices["adaptive-tests: invisible mode failed: " + answer["error"]["message"]] = None
    return {"redirects": [], "unresolved": [], "text": None}


def strings_in(tree):
    nodes = [node for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    return [node.value for node in sorted(nodes, key=lambda node: (node.lineno, node.col_offset))]


def is_own_package(name):
    place = next(iter(getattr(sys.modules.get(name), "__dict__", {}).get("__path__", [])), "")
    return bool(place) and "-packages" not in place and name not in STANDARD


def first_gap(chain):
    """The package in a dotted chain that neither has the next name nor could import it, and that name."""
    owner, *names = chain.split(".")
    for name in names:
        own = getattr(sys.modules.get(owner), "__dict__", {})
        if "__path__" not in own or "__getattr__" in own:
            return None
        if name not in own:
            return None if importlib.machinery.PathFinder.find_spec(name, list(own["__path__"])) else (owner, name)
        owner += "." + name
    return None


class View:
    """A module as one test file knew it: these names, and otherwise its own."""

    def __init__(self, module, names):
        vars(self).update(_View__module=module, _View__names=names)

    def __getattr__(self, name):
        return self.__names[name] if name in self.__names else getattr(self.__module, name)

    def __setattr__(self, name, value):
        setattr(self.__module, name, value)

    def __delattr__(self, name):
        delattr(self.__module, name)


class TestFile:
    def __init__(self, path, package):
        self.path, self.package = path, package
        self.redirects = None
        self.unresolved, self.strings, self.modules, self.searched = [], {}, {}, set()

    @functools.cached_property
    def source(self):
        with OPEN(self.path, "rb") as file:
            return file.read()

    @functools.cached_property
    def tree(self):
        return ast.parse(self.source)

    def plan(self):
        if self.redirects is not None:
            return
        answer = ask(self.path)
        self.redirects, self.unresolved = answer["redirects"], answer["unresolved"]
        if not self.redirects:
            return
        pairs = zip(strings_in(self.tree), strings_in(ast.parse(answer["text"])))
        self.strings = {old: new for old, new in pairs if old != new}
        stubs = [each for each in self.redirects if each["mock"] and not each["names"] and each["from"] in self.strings]
        if stubs and "sys.modules" in answer["text"]:
            # The stub would be missed, and the real module would run.
            reason = "it is now %s, and a key of sys.modules cannot be followed"
            self.unresolved += [{**each, "reason": reason % each["to"], "candidates": []} for each in stubs]
            self.redirects, self.strings = [], {}

    def may_have_moved(self, name, line, is_optional=False):
        """Whether a failure is worth a question. A healthy test may expect one, or try for another's package."""
        for node in ast.walk(self.tree):
            if isinstance(node, (ast.Try, ast.With)) and node.lineno <= line <= node.body[-1].end_lineno:
                guard = ast.dump(ast.Tuple(node.items if isinstance(node, ast.With) else node.handlers, ast.Load()))
                if isinstance(node, ast.With) and re.search("raises", guard, re.I):
                    return False
                is_optional = is_optional or bool(re.search(r"ImportError|ModuleNotFoundError|ExceptHandler\(body", guard))
        return name.startswith(".") or is_own_package(name.partition(".")[0]) or not is_optional

    def follow_attributes(self, top):
        """After `import shop`, a use of `shop.cart` fails in no import, so the file's text is searched for such uses."""
        if top in self.searched or not is_own_package(top):
            return
        self.searched.add(top)
        chains = set(re.findall(r"\b%s(?:\.\w+)+" % top, self.source.decode(errors="replace")))
        for owner, name in sorted(set(filter(None, map(first_gap, chains)))):
            loads = [node for node in ast.walk(self.tree) if isinstance(node, ast.Attribute) and node.attr == name]
            uses = [node for node in loads if isinstance(node.ctx, ast.Load) and ast.unparse(node.value) == owner]
            if not any(self.may_have_moved(owner, use.lineno) for use in uses):
                continue
            served = self.serve(owner, sys.modules[owner], [name])
            if served is None:
                self.advise(None)
            else:
                self.modules[owner + "." + name] = getattr(served, name)

    def report(self, old, new):
        place = os.path.relpath(self.path, START).replace(os.sep, "/")
        notices["adaptive-tests: %s: %s is now %s. %s to update the test." % (place, old, new, ADVICE)] = None

    def advise(self, error):
        for each in self.unresolved:
            meant = " It may mean: %s." % ", ".join(each["candidates"]) if each["candidates"] else ""
            line = "adaptive-tests: {path}:{line}: {from} was not healed: {reason}.".format(**each)
            notice = "%s%s %s, and correct by hand what it leaves." % (line, meant, ADVICE)
            notices[notice] = None
            if isinstance(error, ImportError) and error.msg:
                error.msg += "\n" + notice
                error.args = (error.msg,)

    def respell(self, dotted):
        """A path in a string, which may have been built from a constant."""
        known = [old for old in self.strings if dotted == old or dotted.startswith(old + ".")]
        if not known:
            return dotted
        old = max(known, key=len)
        self.report(old, self.strings[old])
        return self.strings[old] + dotted[len(old) :]

    def load(self, spelling):
        module = IMPORT_MODULE(spelling["from"], self.package)
        if "name" not in spelling:
            return module
        return getattr(ORIGINAL_IMPORT(module.__name__, fromlist=[spelling["name"]]), spelling["name"])

    def view(self, dotted):
        """What `import a.b` binds `a` to, where `a.b` is a name that only this file still uses."""
        module = self.modules.get(dotted, sys.modules.get(dotted))
        inner = {old[len(dotted) + 1 :].partition(".")[0] for old in self.modules if old.startswith(dotted + ".")}
        return View(module, {name: self.view(dotted + "." + name) for name in inner}) if inner else module

    def serve(self, written, module, wanted):
        """What a failed import statement is to get. `module` is the one that it names, if that is still there."""
        self.plan()
        own = [each for each in self.redirects if each["from"] == written and not each["mock"]]
        if not wanted or wanted == ["*"]:
            whole = next((each for each in own if not each["names"]), None)
            if not whole:
                return None
            module = self.load({"from": whole["to"]})
            self.report(written, whole["to"])
            if wanted:
                return ORIGINAL_IMPORT(module.__name__, fromlist=wanted)
            self.modules[written] = module
            self.follow_attributes(written.partition(".")[0])
            return self.view(written.partition(".")[0])
        spellings = {name: spelling for each in own for name, spelling in each["names"].items()}
        if not all(spellings.get(name) for name in wanted):
            return None
        names = {name: self.load(spellings[name]) for name in wanted}
        for name in wanted:
            now = spellings[name]
            if module is None and now.get("name") == name:
                self.report(written, now["from"])
            else:
                self.report(dotted_name(written, name), dotted_name(now["from"], now.get("name")))
        return View(module, names)


def dotted_name(module, name):
    return module + ("" if module.endswith(".") else ".") + name if name else module
