"""Reads an app folder: AndroidManifest.xml, res/ and Python files."""

from droidsim.load.appfolder.folder import load_folder
from droidsim.load.appfolder.themes import apply_theme

__all__ = ["apply_theme", "load_folder"]
