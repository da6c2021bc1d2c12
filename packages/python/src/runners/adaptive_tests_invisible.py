"""Invisible mode for pytest. `adaptive-tests enable-invisible` writes this folder, and `--undo` deletes it.

When an import in a test fails, this asks the command line what `heal` would write, and gives the test that. Old names
never enter `sys.modules`, where the product's own imports would find them.
"""

import atexit
import builtins
import functools
import importlib.util
import os
import re
import sys

import _pytest.monkeypatch
import pytest
from adaptive_tests_planner import ADVICE, ORIGINAL_IMPORT, TestFile, View, notices

# It may say yes too often, since the command line has the last word.
TEST_PATH = re.compile(
    r"/(test_[^/]*|[^/]*_tests?|tests|conftest)\.py$"
    r"|/_*((unit|integration|functional)?_?tests?|testing|steps|mocks|fakes|stubs|fixtures|testdata)_*/",
    re.I,
)
GO_BETWEENS = re.compile(r"(unittest\.mock|mock\.mock|pytest_mock|_pytest\.monkeypatch|%s)\b" % __name__)
ABSENT = object()

test_files = {}
unhooked = []


def test_file_of(frame):
    path = frame.f_globals.get("__file__")
    if not isinstance(path, str) or frame.f_code.co_filename.startswith("<"):
        return None
    if path not in test_files:
        spelled = path.replace(os.sep, "/")
        is_test = TEST_PATH.search(spelled) and "-packages/" not in spelled
        test_files[path] = TestFile(os.path.abspath(path), frame.f_globals.get("__package__")) if is_test else None
    return test_files[path]


def calling_frame():
    """The caller, past the libraries that look a path up on a test's behalf."""
    frame = sys._getframe(1)
    while frame.f_back and GO_BETWEENS.match(frame.f_globals.get("__name__") or ""):
        frame = frame.f_back
    return frame


class ForTests:
    """Stands in for a function, with `hook` in its place where a test calls it.

    The choice is made before the call, so other callers have no frame of ours in their stacks and tracebacks. Some
    products read those to tell a missing module from a broken one.
    """

    def __init__(self, original, hook, is_relayed=True):
        functools.update_wrapper(self, original)
        self.hook, self.is_relayed = hook, is_relayed

    @property
    def __call__(self):
        frame = calling_frame() if self.is_relayed else sys._getframe().f_back
        test = frame and test_file_of(frame)
        return functools.partial(self.hook, test, frame) if test else self.__wrapped__


def unseen(function):
    """Warnings are laid at the door of the first frame that is not importlib's, and this must not change which."""
    function.__code__ = function.__code__.replace(co_filename="<adaptive-tests, as importlib._bootstrap>")
    return function


@unseen
def with_names(test, line, written, module, wanted):
    """`from shop import cart` fails only after `__import__` has returned, so the names are looked up here."""
    own, made = getattr(module, "__dict__", {}), {}
    for name in wanted:
        if name != "*" and name not in own and "%s.%s" % (own.get("__name__"), name) not in sys.modules:
            made[name] = getattr(module, name, ABSENT)
    lacking = [name for name in made if made[name] is ABSENT]
    if not lacking:
        # A module's `__getattr__` may warn or count, so it is not asked again.
        return View(module, made) if made else module
    if not test.may_have_moved(written, line):
        return module
    served = test.serve(written, module, lacking)
    if served is None:
        test.advise(None)
    return module if served is None else served


@unseen
def import_for_test(test, frame, name, globals=None, locals=None, fromlist=(), level=0):
    __tracebackhide__ = True
    written, wanted = "." * level + name, list(fromlist or ())
    try:
        module = ORIGINAL_IMPORT(name, globals, locals, fromlist, level)
    except ModuleNotFoundError as error:
        # Where the module is there and one of its own imports failed, the product is broken.
        full = importlib.util.resolve_name(written, test.package) if level and test.package else name
        if not (full + ".").startswith("%s." % error.name) or not test.may_have_moved(written, frame.f_lineno):
            raise
        served = test.serve(written, None, wanted)
        if served is None:
            test.advise(error)
            raise
        return served
    hook_mocks()
    if not wanted:
        top = name.partition(".")[0]
        test.follow_attributes(top)
        return test.view(top) if test.modules else module
    return with_names(test, frame.f_lineno, written, module, wanted) if globals is frame.f_globals else module


def following(function, is_optional=False):
    """Makes a function that takes a dotted path follow the planner, where a test calls it."""

    @unseen
    def follow(test, frame, *args, **options):
        __tracebackhide__ = True
        if not args or not isinstance(args[0], str):
            return function(*args, **options)
        dotted, rest, line = args[0], args[1:], frame.f_lineno
        return attempt(test, dotted, line, lambda path: function(path, *rest, **options), is_optional)

    return ForTests(function, follow)


@unseen
def attempt(test, dotted, line, use, is_optional=False):
    __tracebackhide__ = True
    tried = test.respell(dotted)
    try:
        return use(tried)
    except (ImportError, AttributeError, pytest.skip.Exception) as error:
        if not test.may_have_moved(dotted, line, is_optional):
            raise
        test.plan()
        if test.respell(dotted) == tried:
            test.advise(error)
            raise
    return use(test.respell(dotted))


def hook_mocks():
    """`patch` looks its target up when it starts, which for a decorator is long after the test's file called it."""
    for name in [name for name in unhooked if hasattr(sys.modules.get(name), "patch")]:
        unhooked.remove(name)
        mock = sys.modules[name]
        mock._get_target = functools.partial(get_target, mock._get_target)
        mock.patch.multiple = following(mock.patch.multiple)


def get_target(original, target):
    frame = calling_frame()
    test, line = test_file_of(frame), frame.f_lineno
    if not test or not isinstance(target, str):
        return original(target)
    attribute = original(test.respell(target))[1]

    def owner_at(path):
        getter, name = original(path)
        if name != attribute:
            raise AttributeError("%s is now %s. %s." % (target, path, ADVICE))
        return getter()

    return lambda: attempt(test, target, line, owner_at), attribute


def pytest_collection_finish():
    hook_mocks()


def pytest_sessionfinish(session):
    if hasattr(session.config, "workeroutput"):
        session.config.workeroutput[__name__] = list(notices)
        notices.clear()


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    notices.update(dict.fromkeys(getattr(node, "workeroutput", {}).get(__name__, [])))


@atexit.register
def pytest_unconfigure():
    """pytest captures what is written while tests run, and never gets here if a conftest.py fails."""
    while notices:
        notice = next(iter(notices))
        del notices[notice]
        print(notice, file=sys.stderr)


if os.environ.get("ADAPTIVE_TESTS_INVISIBLE", "").lower() != "off":
    unhooked += ["unittest.mock", "mock.mock"]
    builtins.__import__ = ForTests(ORIGINAL_IMPORT, import_for_test, is_relayed=False)
    importlib.import_module = following(importlib.import_module)
    pytest.importorskip = following(pytest.importorskip, is_optional=True)
    _pytest.monkeypatch.derive_importpath = following(_pytest.monkeypatch.derive_importpath)
