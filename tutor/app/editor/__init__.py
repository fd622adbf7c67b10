"""My own problem: an editor for every kind, built from the problem schemas."""

from tutor.app.editor.start import open_editor

__all__ = ["open_editor"]
