"""Writing files whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from graphostatics.errors import OutputError


def numbered(path: Path, count: int, taken: Collection[str] = ()) -> list[Path]:
    """``plate.svg``, ``plate-2.svg``, ...

    ``taken`` holds the stems, in lower case, of other plates in the folder. Where a further
    sheet would get one of them, all further sheets get names that no other plate can have.

    >>> [path.name for path in numbered(Path("a.svg"), 3, {"a", "a-2"})]
    ['a.svg', 'a.sheet2.svg', 'a.sheet3.svg']
    """
    joint, numbers = "-", range(2, count + 1)
    while any(f"{path.stem}{joint}{number}".casefold() in taken for number in numbers):
        joint = ".sheet" + joint.strip("-")
    return [path, *(path.with_stem(f"{path.stem}{joint}{number}") for number in numbers)]


def write(
    files: Mapping[Path, bytes], protect: Iterable[str | os.PathLike[str]] = ()
) -> list[Path]:
    """Put every file in place only when all of them have been written beside their places."""
    protected = [Path(each) for each in protect]
    drafts: dict[Path, Path] = {}
    target = next(iter(files))
    try:
        for target, data in files.items():
            _refuse_bad_target(target, protected)
            real = target.resolve()
            drafts[real] = real.with_name(f".graphostatics-{os.getpid()}-{len(drafts)}.part")
            drafts[real].write_bytes(data)
        for target, draft in drafts.items():
            draft.replace(target)
    except OSError as error:
        raise OutputError(f"{target} cannot be written: {(error.strerror or '').lower()}") from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
    return list(files)


def _refuse_bad_target(target: Path, protected: list[Path]) -> None:
    if not target.parent.is_dir():
        raise OutputError(f"{target} cannot be written: there is no folder {target.parent}")
    if not target.exists():
        return
    if not target.is_file():
        raise OutputError(f"{target} cannot be written: it is a folder or a device, not a file")
    if any(each.exists() and target.samefile(each) for each in protected):
        raise OutputError(
            f"{target} is in use by this command, and would be lost; choose another name"
        )
