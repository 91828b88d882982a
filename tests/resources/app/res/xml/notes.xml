<notes count="2" colour="@color/ink">
    <note>one</note>
    <empty />
</notes>
