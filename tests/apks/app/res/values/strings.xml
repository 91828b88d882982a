<resources>
    <string name="question">Which?</string>
    <string-array name="fruits"><item>Apple</item><item>Pear</item></string-array>
</resources>
