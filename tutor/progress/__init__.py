"""Progress, derived from the stored attempts without solving any of them again."""
