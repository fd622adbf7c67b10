"""Continue: the stored attempts, the latest first."""

from __future__ import annotations

from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING

from lessons.text import Phrase, joined
from tutor.app import study_texts as texts
from tutor.app.listing import Listing
from tutor.app.picker import Item, grouped
from tutor.app.texts import CONTINUE
from tutor.app.voice import BAD, GOOD
from tutor.progress.digest import Digest, digests, unreadable

if TYPE_CHECKING:
    from tutor.app.application import Epura


def _when(stamp: str) -> str:
    try:
        return datetime.fromisoformat(stamp).astimezone().strftime("%d.%m %H:%M")
    except (ValueError, OverflowError):
        return ""


def resume(app: Epura, digest: Digest) -> None:
    from tutor.app.opening import open_attempt

    open_attempt(app, digest.path)


def attempt_item(app: Epura, digest: Digest) -> Item:
    count = f"{digest.closed}/{digest.total}" if digest.mode == "learn" else texts.CHECK_MODE
    return Item(
        digest.title,
        partial(resume, app, digest),
        joined([count, _when(digest.updated)], "  "),
        texts.FILE(path=str(digest.path)),
        ("✓", GOOD) if digest.finished else " ",
        digest.problem_id,
    )


class Resume(Listing):
    def heading(self) -> Phrase:
        return CONTINUE

    def items(self) -> list[Item]:
        app = self.epura
        attempts = digests(app.student)[::-1]
        groups = {
            texts.UNFINISHED: [attempt_item(app, digest) for digest in attempts if not digest.finished],
            texts.FINISHED: [attempt_item(app, digest) for digest in attempts if digest.finished],
            texts.NOT_OPENED: [
                Item(fault, partial(app.tell, fault), mark=("!", BAD)) for fault in unreadable(app.student)
            ],
        }
        return grouped(groups)


def open_recent(app: Epura) -> None:
    if digests(app.student) or unreadable(app.student):
        app.push_screen(Resume(search=True, about_rows=2))
    else:
        app.tell(texts.NO_ATTEMPTS)
