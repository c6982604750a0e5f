"""Windows, as far as Linux can act it. With this folder on PYTHONPATH, every process has it.

Only pyparser's own modules see it: their `sys`, `os`, `signal`, `locale` and `select` lack what
Windows lacks, and behave as Python's documentation says that they do there.
"""

import builtins
import codecs
import errno
import fcntl
import json
import locale
import os
import select
import signal
import struct
import sys
import termios
from contextlib import nullcontext
from types import ModuleType, SimpleNamespace


class Changed(ModuleType):
    """A module less some names, and with others replaced."""

    def __init__(self, module, missing="", **replaced):
        super().__init__(module.__name__)
        vars(self).update(replaced, _module=module, _missing=missing.split())

    def __getattr__(self, name):
        if name in self._missing:
            raise AttributeError(f"{self.__name__}.{name} does not exist on Windows")
        return getattr(self._module, name)

    def __setattr__(self, name, value):
        setattr(self._module, name, value)


def only_sockets(*_):
    raise OSError(10038, "An operation was attempted on something that is not a socket")


def peek_named_pipe(handle):
    waiting = struct.unpack("i", fcntl.ioctl(handle, termios.FIONREAD, bytes(4)))[0]
    if not waiting and select.select([handle], [], [], 0)[0]:
        raise BrokenPipeError
    return waiting, 0


def open_key(root, name):
    """The registry is the JSON object in the variable REGISTRY."""
    keys = json.loads(os.environ.get("REGISTRY", "{}"))
    if f"{root}\\{name}" not in keys:
        raise FileNotFoundError
    return nullcontext(keys[f"{root}\\{name}"])


class Output:
    """Standard output's buffer. Writing to a closed pipe gives EINVAL."""

    def __getattr__(self, name):
        def call(*arguments):
            try:
                return getattr(sys.stdout.buffer, name)(*arguments)
            except BrokenPipeError:
                raise OSError(errno.EINVAL, "Invalid argument") from None

        return call


class Sys(Changed):
    @property
    def stdout(self):
        return sys.stdout and SimpleNamespace(buffer=Output(), isatty=sys.stdout.isatty)


POSIX_ONLY = "chown execv fchmod fchown fork geteuid getuid killpg O_NONBLOCK register_at_fork"
MODULES = {
    "sys": Sys(sys, platform="win32"),
    "os": Changed(os, POSIX_ONLY, name="nt", fsdecode=lambda name: name.decode()),
    "signal": Changed(signal, "SIGALRM SIGHUP SIGKILL SIGPIPE SIG_BLOCK alarm pthread_sigmask"),
    "locale": Changed(locale, "CODESET nl_langinfo"),
    "select": Changed(select, "poll", select=only_sockets),
    "winreg": SimpleNamespace(
        HKEY_CURRENT_USER="HKCU",
        HKEY_LOCAL_MACHINE="HKLM",
        OpenKey=open_key,
        QueryValueEx=lambda key, name: (key[name], 1),
    ),
    "msvcrt": SimpleNamespace(
        get_osfhandle=lambda descriptor: descriptor,
        kbhit=lambda: bool(select.select([0], [], [], 0)[0]),
    ),
    "_winapi": SimpleNamespace(PeekNamedPipe=peek_named_pipe),
}
ordinary_import = builtins.__import__


def windows_import(name, globals=None, locals=None, fromlist=(), level=0):
    if (globals or {}).get("__name__", "").startswith("pyparser."):
        if name in MODULES:
            return MODULES[name]
        if name in ("fcntl", "grp", "pwd", "resource", "termios"):
            raise ModuleNotFoundError(f"{name} does not exist on Windows")
    return ordinary_import(name, globals, locals, fromlist, level)


builtins.__import__ = windows_import
codecs.register(lambda name: codecs.lookup("cp932") if name == "mbcs" else None)
