"""An Office Open XML file: a ZIP archive of XML parts, which name one another in relationships.

Elements and attributes go by their local names. Strict Open XML differs from the usual kind only
in its namespaces, so both are read alike.
"""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections.abc import Container, Iterator
from functools import lru_cache
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from pyparser.documents import files
from pyparser.documents.passages import Request
from pyparser.errors import InputError

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # also what a file with a password starts with
_CHUNK = 1 << 18
_LONGEST_TAG = 4_000_000  # bytes: expat reads an unfinished tag again with each chunk
_MOST_HELD = 3_000_000  # elements in one paragraph, table or row


class Package:
    """Opens the file if it unpacks to no more than the limits. Nothing is unpacked to tell that.

    `zipfile` gives no more of a member than its declared size, so a false one gains nothing.
    """

    def __init__(self, request: Request, kind: str, xml_limit: int | None = None) -> None:
        self._name, self._kind = request.name, kind
        data = files.whole_bytes(request, files.MAX_UNPACKED)
        if data.startswith(_OLD_OFFICE):
            raise InputError(
                f"{request.name}: it has a password or is in the old binary format; "
                f"save it as {kind} without a password"
            )
        with files.damage_reported(request.name, kind):
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        members = self._archive.infolist()
        #: The bytes that it unpacks to.
        self.size = sum(member.file_size for member in members)
        self._members = {member.filename.replace("\\", "/").lower(): member for member in members}
        xml = [member for member in members if member.filename.endswith((".xml", ".rels"))]
        for counted, limit in ((xml, xml_limit), (members, files.MAX_UNPACKED)):
            if limit and (size := sum(member.file_size for member in counted)) > limit:
                raise InputError(
                    f"{request.name}: it unpacks to {files.megabytes(size)}, "
                    f"and the limit is {files.megabytes(limit)}"
                )

    def main_part(self, root: str, usual: str) -> str:
        """The part that holds the document, whose outermost element must be `root`."""
        named = [part for kind, part in self.links("").values() if kind == "officeDocument"]
        for part in filter(self.has, [*named[:1], usual]):
            if next(self.elements(part, ())).tag == root:
                return part
        raise InputError(f"{self._name}: not {self._kind}: there is no {root} in it")

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the target of each of a part's relationships, by id."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        links = {}
        for link in self.elements(listing, {"Relationship"}) if self.has(listing) else ():
            if link.tag == "Relationship" and link.get("TargetMode") != "External":
                target = posixpath.join("/", folder, unquote(link.get("Target", "")))
                kind = link.get("Type", "").rpartition("/")[2]
                links[link.get("Id", "")] = kind, posixpath.normpath(target).lstrip("/")
        return links

    def has(self, part: str) -> bool:
        return part.lower() in self._members

    def elements(self, part: str, names: Container[str]) -> Iterator[Element]:
        """A part's outermost element, empty, and then each that has one of the `names`, whole."""
        if not self.has(part):
            raise InputError(f"{self._name}: not {self._kind}, or damaged: it lacks {part}")
        gatherer = _Gatherer(names, self._name)
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = gatherer.start, gatherer.end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = gatherer.data, _refuse_doctype
        with (
            files.damage_reported(self._name, self._kind),
            self._archive.open(self._members[part.lower()]) as stream,
        ):
            while True:
                chunk = stream.read(_CHUNK)
                try:
                    parser.Parse(chunk, not chunk)
                except expat.ExpatError as error:
                    yield from gatherer.found  # what came before the fault is not lost
                    raise ValueError(f"{part}: {error}") from error
                yield from gatherer.found
                gatherer.found.clear()
                if not chunk:
                    return
                if stream.tell() - parser.CurrentByteIndex > _LONGEST_TAG:
                    raise ValueError(f"{part} has a tag of over {files.megabytes(_LONGEST_TAG)}")


def _refuse_doctype(*_: object) -> None:
    raise ValueError("it has a DOCTYPE, whose entities could expand without limit")


@lru_cache(maxsize=2048)
def _local(name: str) -> str:
    return name.rpartition(" ")[2]


class _Gatherer:
    """Builds the elements that are wanted from the parser's events, and drops the others."""

    def __init__(self, names: Container[str], file_name: str) -> None:
        self.found: list[Element] = []
        self._names, self._file_name = names, file_name
        self._builder: TreeBuilder | None = None
        self._depth = self._top = self._held = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name = _local(name)
        self._depth += 1
        if self._depth > files.MAX_DEPTH:
            raise files.too_deep(self._file_name, "elements")
        if self._depth == 1:
            self.found.append(Element(name))
        elif self._builder is None and name in self._names:
            self._builder, self._top, self._held = TreeBuilder(), self._depth, 0
        if self._builder is not None:
            self._builder.start(name, {_local(key): value for key, value in attributes.items()})
            self._held += 1
            if self._held > _MOST_HELD:
                raise ValueError(f"an element holds over {_MOST_HELD:,} others")

    def data(self, text: str) -> None:
        if self._builder is not None:
            self._builder.data(text)

    def end(self, name: str) -> None:
        if self._builder is not None:
            element = self._builder.end(_local(name))
            if self._depth == self._top:
                self.found.append(element)
                self._builder = None
        self._depth -= 1
