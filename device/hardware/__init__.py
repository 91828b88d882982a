"""android.hardware."""

__all__: list[str] = []
