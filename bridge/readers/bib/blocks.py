"""Splits a file into blocks with bibtexparser, and reads each block's inside with our own scanner.

bibtexparser gives up on a broken entry, misreads comments and missing commas within one, and
spends most of its time on the commas and line ends of fields. So its block handlers are replaced.
"""

import re
from collections.abc import Callable
from sys import intern

from bibtexparser.model import Block, ImplicitComment
from bibtexparser.splitter import _MARK_PATTERN, Splitter

from bridge.mapping.entry import RawEntry
from bridge.model import limits
from bridge.model.messages import Origin, Report
from bridge.readers.bib import syntax
from bridge.readers.bib.strings import Strings, single_spaced
from bridge.readers.bib.syntax import FieldScanner, Piece

_KEY = re.compile(r"\s*+([^\s,=}][^\n,=}]*+|)\s*+(?:(,)|(?=\}))")
_ODD_KEY = re.compile(
    r"""\s*+(?![\w+:.-]++\s*+=\s*+(?:[{"]|\w++\s*+,\s*+[\w-]++\s*+=\s*+[^{"]))([^\s,]++)[ \t]*+(,?)"""
)
_SPLIT_START = re.compile(r"^([ \t]*+@)[ \t]*+([A-Za-z]++)(\s*+)([{(])", re.MULTILINE)
_ENTRY_START = re.compile(
    r"@(?!comment|string|preamble)[A-Za-z]++\s*+[{(]\s*+([^\s,{}]++)\s*+,", re.IGNORECASE
)
_LOST_ENTRY = re.compile(
    r"^[ \t]*+(?:@[\w-]*+[ \t\[{]*+|[A-Za-z]++\{)([^\s,{}]*+),\s*+[\w-]++\s*+=", re.MULTILINE
)
_SWALLOWED_ENTRY = re.compile(r"\}\s*\n[ \t]*+" + _ENTRY_START.pattern, re.IGNORECASE)
_BRACES = re.compile(r"[{}]")
_PLAIN_END = re.compile(r"\s*+\}(?!,?\s*+[\w+:.-]++[ \t]*+=)")


class _Read(Block):
    """Stands in the splitter's result for a block that has been read already."""


class BlockReader(Splitter):
    def __init__(self, text: str, file: str, strings: Strings, report: Report) -> None:
        if re.search(r"@(?:[ \t]+[A-Za-z]+\s*|[A-Za-z]+[ \t]*\n\s*)[{(]", text):
            text = _SPLIT_START.sub(r"\1\2\4\3", text)
        super().__init__(text)
        self.entries: list[RawEntry] = []
        self.preambles: list[tuple[str, Origin]] = []
        self._file = file
        self._strings = strings
        self._report = report
        self._start = 0
        self._previous_end = 0
        self._key = ""
        self._closer = "}"
        self._unclosed: set[int] = set()
        self._last_place = (0, 0)
        strings.allowance += limits.expansion_allowed(text)

    def read(self) -> None:
        for block in self.split().blocks:
            if isinstance(block, ImplicitComment):
                self._check_comment(block)

    def _check_comment(self, comment: ImplicitComment) -> None:
        line, position = (comment.start_line or 0) + 1, 0
        for lost in _LOST_ENTRY.finditer(comment.comment):
            line += comment.comment.count("\n", position, lost.start())
            position = lost.start()
            cause = "the entry does not begin with `@type{`, and is left out"
            self._report.error(Origin(self._file, line), lost[1], cause)

    def _origin(self, position: int) -> Origin:
        known, line = self._last_place
        if position >= known:
            line += self.bibstr.count("\n", known, position)
        else:
            line -= self.bibstr.count("\n", position, known)
        self._last_place = position, line
        return Origin(self._file, line)

    def _complain(self, position: int, cause: str, is_error: bool) -> None:
        (self._report.error if is_error else self._report.warning)(self._origin(position), self._key, cause)

    def _complainer(self, position: int) -> Callable[[str, bool], None]:
        return lambda cause, is_error: self._complain(position, cause, is_error)

    def _open_block(self, m: re.Match[str]) -> None:
        self._start, self._key = m.start(), ""
        self._closer = "}" if self.bibstr[m.end()] == "{" else ")"

    def _resume(self, position: int) -> _Read:
        """Let the splitter go on from here."""
        self._current_line += self.bibstr.count("\n", self._start, position)
        self._current_char_index = position - 1
        self._previous_end = position
        self._markiter = _MARK_PATTERN.finditer(self.bibstr, position)
        return _Read()

    def _scanner(self, position: int) -> FieldScanner:
        return FieldScanner(self.bibstr, position, self._closer, self._complain)

    def _text_before(self) -> str:
        """Return what stands before the block on its line, since the last block."""
        start = max(self._previous_end, self._start - 500)
        return self.bibstr[start : self._start].rpartition("\n")[2]

    def _handle_explicit_comment(self, m: re.Match[str]) -> _Read:
        if m[0].strip().lower() != "@comment":
            return self._handle_entry(m, m[0].lower())
        end = self._comment_end(m.end()) if self._closer == "}" and "%" not in self._text_before() else 0
        for entry in _ENTRY_START.finditer(self.bibstr, m.end(), end):
            self._report.note(
                self._origin(entry.start()), entry[1], "the entry is within @comment, and is left out"
            )
        return self._resume(end or m.end() + 1)

    def _comment_end(self, start: int) -> int:
        """Return the end of the group that opens here, or 0 if it has none."""
        unclosed: list[int] = []
        for brace in () if start in self._unclosed else _BRACES.finditer(self.bibstr, start):
            if brace[0] == "{":
                unclosed.append(brace.start())
            elif unclosed.pop() == start:
                return brace.end()
        self._unclosed.update(unclosed)
        return 0

    def _handle_preamble(self, m: re.Match[str]) -> _Read:
        if "%" in self._text_before():
            return self._resume(m.end() + 1)
        scanner = self._scanner(m.end() + 1)
        pieces, _ = scanner.value("@preamble")
        # A comment in TeX ends with its line, and lines are about to be joined.
        pieces = [piece._replace(text=re.sub(r"(?<!\\)%[^\n]*\n\s*", "", piece.text)) for piece in pieces]
        text, _ = self._strings.join(pieces, self._complainer(m.start()))
        self.preambles.append((text.strip(), self._origin(m.start())))
        return self._resume(scanner.position)

    def _handle_string(self, m: re.Match[str]) -> _Read:
        if "%" in self._text_before():
            return self._resume(m.end() + 1)
        scanner = self._scanner(m.end() + 1)
        for name, pieces, position in scanner.fields():
            self._strings.define(name, *self._strings.join(pieces, self._complainer(position)))
        return self._resume(scanner.position)

    def _handle_entry(self, m: re.Match[str], m_val: str) -> _Read:
        text = self.bibstr
        if text[m.start() - 1] != "\n" and (before := self._text_before()).strip():
            named = _ENTRY_START.match(text, m.start())
            if "%" in before and named:
                self._report.note(
                    self._origin(m.start()), named[1], "the entry is commented out with `%`, and is left out"
                )
                return self._resume(named.end())
            if "%" in before or not (named or before.strip() in ("}", ",")):
                return self._resume(m.end() + 1)
        entry = RawEntry(m_val[1:].strip() or "misc", "", {}, self._origin(m.start()))
        position = self._read_key(m.end() + 1)
        entry.key = self._key
        end = (self._closer == "}" and self._read_plain_fields(entry, position)) or self._read_fields(
            entry, position
        )
        entry.source = (text, m.start(), end)
        self.entries.append(entry)
        return self._resume(end)

    def _read_key(self, start: int) -> int:
        found = _KEY.match(self.bibstr, start)
        if found and (found[2] or self._closer == "}"):
            self._key = found[1].strip()
            return found.end()
        found = _ODD_KEY.match(self.bibstr, start)
        if not found or found[1].startswith("@"):
            return start
        self._key = found[1]
        if not found[2] and self._key.endswith(self._closer):
            self._key = self._key[:-1]
            return found.end(1) - 1
        if not found[2]:
            self._complain(start, "missing comma after the key", True)
        return found.end()

    def _read_plain_fields(self, entry: RawEntry, position: int) -> int:
        """Read an entry that has nothing unusual, and return its end. Return 0 for any other."""
        text, match = self.bibstr, syntax.PLAIN_FIELD.match
        fields: dict[str, str] = {}
        bare = []
        count = 0
        start = position
        while found := match(text, position):
            position = found.end()
            name, braced, quoted, word = found.groups()
            value = braced if braced is not None else quoted
            name = intern(name.lower())
            count += 1
            if value is None:
                value = word
                if not word.isdigit():
                    bare.append((name, found.start(1)))
            elif "\n" in value or "  " in value or "\t" in value:
                value = single_spaced(value)
            fields[name] = value.strip(" ")
        end = _PLAIN_END.match(text, position)
        if not end or count != len(fields) or syntax.BLOCK_START.search(text, start, position):
            return 0
        for name, place in bare:
            value, macros = self._strings.join([Piece(fields[name], is_name=True)], self._complainer(place))
            fields[name] = value.strip(" ")
            if macros:
                entry.macros[name] = macros
        entry.fields = fields
        return end.end()

    def _read_fields(self, entry: RawEntry, position: int) -> int:
        scanner = self._scanner(position)
        repeats: dict[str, int] = {}
        for typed, pieces, place in scanner.fields():
            name = intern(re.sub(r"[\s#%'()\\]+", "-", typed.lower()))
            for piece in pieces:
                if inner := _SWALLOWED_ENTRY.search(piece.text):
                    self._complain(
                        place,
                        f"`{name}` holds what looks like the entry `{inner[1]}`; check its braces",
                        False,
                    )
            value, macros = self._strings.join(pieces, self._complainer(place))
            value = value.strip(" ")
            if name in entry.fields:
                name, value = self._repeated(entry, name, value, place, repeats)
            entry.fields[name] = value
            if macros:
                entry.macros[name] = macros
        return scanner.position

    def _repeated(
        self, entry: RawEntry, name: str, value: str, place: int, repeats: dict[str, int]
    ) -> tuple[str, str]:
        """Return the name and value under which a field's second value is kept."""
        first = entry.fields[name]
        if value == first or not (value and first):
            self._complain(place, f"repeated field `{name}`", False)
            return name, first or value
        if name in ("keywords", "keyword") and len(first) < 10_000:
            self._complain(place, f"repeated field `{name}`; the values are joined", False)
            return name, f"{first}, {value}"
        spare = name
        while spare in entry.fields:
            repeats[name] = repeats.get(name, 1) + 1
            spare = f"{name}-{repeats[name]}"
        self._complain(
            place, f"repeated field `{name}`; the first is used, and this one is kept as `{spare}`", False
        )
        return spare, value
