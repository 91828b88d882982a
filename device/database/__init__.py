"""android.database. See docs/storage.md."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "cursor": "AbstractCursor CursorWrapper MatrixCursor",
        "errors": "CursorIndexOutOfBoundsException SQLException",
        "observers": "ContentObservable ContentObserver DataSetObservable DataSetObserver Observable",
        "utils": "DatabaseUtils",
    },
)
