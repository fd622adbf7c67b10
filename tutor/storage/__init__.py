"""What the app keeps on disk: settings, profiles and attempts. Light to import."""
