"""android.preference, as far as it gives the default SharedPreferences."""

from typing import Any

__all__ = ["PreferenceManager"]


class PreferenceManager:
    """The screens of preferences are not modelled."""

    @staticmethod
    def get_default_shared_preferences_name(context: Any) -> str:
        return f"{context.get_package_name()}_preferences"

    @staticmethod
    def get_default_shared_preferences(context: Any) -> Any:
        return context.get_shared_preferences(PreferenceManager.get_default_shared_preferences_name(context), 0)
