"""Keys that arrive in a burst, from a slow link or a paste, are handed on one at a time.

Textual gives letters to the focused widget at once, while Enter or Backspace is still on its way up to the
screen: the start of the next answer would join the last one, or go to a screen that is about to close.
"""

import asyncio
import contextlib
from collections import deque
from typing import Any

from textual.app import App
from textual.events import Event
from textual.message_pump import MessagePump

_PATIENCE = 0.5
"""Seconds to wait for a widget that may have been removed with our message in its queue."""


class Typeahead:
    def __init__(self, app: App[Any]) -> None:
        self._app = app
        self._held: deque[Event] = deque()
        self._released: Event | None = None
        self._task: asyncio.Task[None] | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None and not self._task.done()

    def admits(self, event: Event) -> bool:
        """Whether the event may be handled now. If not, it is posted again when its turn comes."""
        if event is self._released:
            return True
        if self.busy:
            self._held.append(event)
            return False
        self._task = asyncio.create_task(self._hand_on())
        return True

    async def _hand_on(self) -> None:
        while self._app.is_running:
            await self._settled()
            if not self._held:
                return
            self._released = self._held.popleft()
            self._app.post_message(self._released)

    async def _settled(self) -> None:
        """Follows the key from the focused widget up to the app, and again on any screen that it opened."""
        app, followed = self._app, None
        await _caught_up(app)
        while app.screen_stack and app.screen is not followed:
            followed = app.screen
            await _caught_up(followed)
            # Twice: the second time for what the key made a widget post, such as Input.Submitted.
            for node in (followed.focused or followed).ancestors_with_self * 2:
                await _caught_up(node)


async def _caught_up(node: MessagePump) -> None:
    reached = asyncio.Event()
    if node.call_later(reached.set):
        with contextlib.suppress(TimeoutError):
            await asyncio.wait_for(reached.wait(), _PATIENCE)
