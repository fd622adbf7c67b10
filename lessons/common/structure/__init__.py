"""A beam or a frame as the lessons see it: its members, its primary systems and their states."""
