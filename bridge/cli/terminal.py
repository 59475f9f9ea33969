"""The process's side of a command: streams, progress, errors and exit status."""

import gc
import os
import sys
from collections.abc import Collection, Iterator
from typing import Any

import click

from bridge.api.results import Result
from bridge.model import progress
from bridge.model.messages import BibbridgeError, UsageError

_LONG_WORK = 3000  # entries
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # what a shell reports for SIGINT and SIGPIPE


def run(command: click.Command) -> None:
    # A job builds one large structure without cycles and exits: collecting would only rescan it.
    gc.disable()
    if sys.stderr.isatty():
        progress.watcher.set(_with_bar)
    try:
        status = _status(command)
        sys.stdout.flush()
    except (KeyboardInterrupt, click.Abort):
        status = _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = _PIPE_CLOSED
    gc.freeze()
    sys.exit(status)


def _status(command: click.Command) -> int:
    try:
        with command.make_context("bibbridge", sys.argv[1:]) as context:
            command.invoke(context)
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except BibbridgeError as error:
        click.echo(error.printed_by("bibbridge"), err=True)
        return 2 if isinstance(error, UsageError) else 1
    return 0


def _with_bar(things: Collection[Any], label: str) -> Iterator[Any]:
    if len(things) < _LONG_WORK:
        yield from things
        return
    try:
        with click.progressbar(
            things, label=label, file=sys.stderr, update_min_steps=len(things) // 100
        ) as bar:
            yield from bar
    finally:
        click.echo("\x1b[A\x1b[2K", err=True, nl=False)


def write(content: str | bytes) -> None:
    """Results are UTF-8, whatever the terminal's locale."""
    if isinstance(content, bytes) and content and sys.stdout.isatty():
        raise UsageError("this format is binary: name a file with -o")
    data = memoryview(content.encode("utf-8", "replace") if isinstance(content, str) else content)
    try:
        while data:
            data = data[sys.stdout.buffer.write(data) :]
        sys.stdout.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise BibbridgeError(f"cannot write the result: {error.strerror}") from None


def finish(result: Result, saved: bool = False) -> None:
    if result.messages:
        click.echo("\n".join(map(str, result.messages)), err=True)
    if not saved:
        write(result.content)
    if not result.ok:
        raise click.exceptions.Exit(1)
