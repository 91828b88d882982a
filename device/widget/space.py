"""An empty gap in a layout."""

from device.view.view import View


class Space(View):
    """An empty view, for a gap in a layout."""

    _visibility = View.INVISIBLE

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        # Unlike a plain View, it does not grow to fill a wrap_content slot.
        self.set_measured_dimension(
            self.resolve_size(self.get_suggested_minimum_width(), width_spec),
            self.resolve_size(self.get_suggested_minimum_height(), height_spec),
        )
