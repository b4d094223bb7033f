"""The sessions in docs/cli.md are true. `cat` shows a file that later commands use, and … stands for anything."""

import re
import shlex
from pathlib import Path

import pytest

from branchocracy.formats import OPTIONS

PAGE = (Path(__file__).parents[2] / "docs/cli.md").read_text("utf-8")


def test_the_sessions_print_what_is_shown(cli):
    sessions = "".join(re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL))
    commands = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", sessions, re.MULTILINE)
    assert len(commands) > 1
    status = None
    for command, shown in commands:
        program, *arguments = shlex.split(command)
        if program == "cat":
            Path(*arguments).write_text(shown, "utf-8")
        elif program == "echo":
            assert shown == f"{status}\n"
        else:
            status, out, _ = cli(*arguments)
            assert re.fullmatch(re.escape(shown).replace("…", ".+"), out), out


@pytest.mark.parametrize("command", ["serve", "solve", "link", "short-links"])
def test_every_option_is_described(cli, command):
    options = set(re.findall(r"--[a-z][a-z-]+(?=[ \],])", cli(command, "--help").out))
    reading_options = {f"--{name.replace('_', '-')}" for name in OPTIONS}
    assert options <= reading_options.union(re.findall(r"--[a-z-]+", PAGE))
