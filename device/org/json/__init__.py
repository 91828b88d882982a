"""org.json, as Android has it."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "tokener": "JSONTokener",
        "values": "JSONArray JSONException JSONObject JSONStringer",
    },
)
