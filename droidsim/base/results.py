"""What a Device reports: windows, findings, and the views on screen."""

from __future__ import annotations

from dataclasses import dataclass, field

Box = tuple[int, int, int, int]


@dataclass(frozen=True)
class Window:
    """A window as the window manager had it when it was asked. Its type and flags are WindowManager.LayoutParams'."""

    title: str
    package: str
    type: int
    frame: Box  # left, top, right, bottom
    visible: bool
    focused: bool
    base_layer: int
    sub_layer: int
    flags: int
    alpha: float
    display: int
    token: str
    draw_state: str
    pid: int


@dataclass(frozen=True)
class Finding:
    """Something that went wrong on the device. Two are equal if they differ only in their time."""

    kind: str  # crash, anr, leak, frozen, invariant, unsupported; in a flow also assertion
    package: str
    exception: str  # the simple name; for a crash, of the root cause; if unsupported, what is not modelled
    message: str
    stack: str = field(default="", repr=False)
    time_ms: float = field(default=0, repr=False, compare=False)

    def __str__(self) -> str:
        return f"{self.kind} in {self.package}: {self.exception}: {self.message}"


@dataclass(frozen=True)
class Element:
    """A view on screen, with uiautomator's fields."""

    class_name: str
    text: str
    id: str
    bounds: Box
    package: str
    window: str
    hint: str = field(repr=False)
    content_desc: str = field(repr=False)
    checkable: bool = field(repr=False)
    checked: bool = field(repr=False)
    clickable: bool = field(repr=False)
    enabled: bool = field(repr=False)
    focusable: bool = field(repr=False)
    focused: bool = field(repr=False)
    scrollable: bool = field(repr=False)
    long_clickable: bool = field(repr=False)
    password: bool = field(repr=False)
    selected: bool = field(repr=False)
    children: tuple[Element, ...] = field(repr=False)

    @property
    def center(self) -> tuple[int, int]:
        """The middle of its bounds, in the display's pixels, which is where tap() touches it."""
        left, top, right, bottom = self.bounds
        return (left + right) // 2, (top + bottom) // 2

    @property
    def resource_id(self) -> str:
        """Its id as uiautomator gives it, such as "com.example:id/save". Empty if it has none."""
        return self.id if ":" in self.id or not self.id else f"{self.package}:id/{self.id}"

    def walk(self) -> list[Element]:
        """This view and all below it, each before its children."""
        return [self, *(element for child in self.children for element in child.walk())]
