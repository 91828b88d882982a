"""org.json, which the JVM lacks. The expected texts are those that Android 12's own classes give."""

import pytest

from device.java.lang import Long
from device.org.json import JSONArray, JSONException, JSONObject, JSONStringer

SAMPLE = "{n:'12.7',b:'TRUE',l:12345678901,z:null,o:{},a:[1,'x']}"


@pytest.mark.parametrize(
    ("text", "written"),
    [
        (
            '{"b":[1.0,2.5,1e3,12345678901,null,true],"d":"x/\\u00e9\\n"}',
            '{"b":[1,2.5,1000,12345678901,null,true],"d":"x\\/é\\n"}',
        ),
        ("{a:b;'c'=>0x1F, /* x */ d:010 # y\n}", '{"a":"b","c":31,"d":8}'),
        ('{"a":[1,,2,]} x', '{"a":[1,null,2,null]}'),
    ],
)
def test_a_text_is_read_leniently_and_written_strictly(text, written):
    assert JSONObject(text).to_string() == written


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: JSONObject(""), "End of input at character 0 of "),
        (lambda: JSONObject('{"a"}'), "Expected ':' after a at character 5 of {\"a\"}"),
        (lambda: JSONArray("[1 2]"), "Unterminated array at character 4 of [1 2]"),
        (lambda: JSONObject("5"), "Value 5 of type java.lang.Integer cannot be converted to JSONObject"),
        (
            lambda: JSONObject(SAMPLE).get_int("b"),
            "Value TRUE at b of type java.lang.String cannot be converted to int",
        ),
        (lambda: JSONObject(SAMPLE).get("q"), "No value for q"),
        (lambda: JSONObject(SAMPLE)["a"][2], "Index 2 out of range [0..2)"),
        (lambda: JSONObject().put("x", float("nan")), "Forbidden numeric value: NaN"),
        (lambda: JSONStringer().object().value(1), "Nesting problem"),
    ],
)
def test_a_failure_has_androids_message(call, message):
    with pytest.raises(JSONException) as failure:
        call()
    assert failure.value.get_message() == message


def test_the_getters_convert():
    sample = JSONObject(SAMPLE)
    assert (sample.get_int("n"), sample.get_boolean("b"), type(sample.get("l"))) == (12, True, Long)
    assert (sample.get_string("z"), sample.opt_string("none"), sample.opt_json_object("a")) == ("null", "", None)
    assert sample.is_null("z") and "z" in sample


def test_an_indent_puts_each_value_on_a_line():
    assert JSONObject({"a": [1], "b": {}}).to_string(1) == '{\n "a": [\n  1\n ],\n "b": {}\n}'
