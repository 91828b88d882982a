"""The parts of View and ViewGroup, one for each job.

Each is a mixin whose methods take the whole `View` as `self`; mypy's complaint about that is the "misc" that these
files turn off. State is class-level defaults, so a new view stores almost nothing, and it is all underscore-prefixed,
so an app's subclass may use any plain name.
"""
