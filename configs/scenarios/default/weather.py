from device.app import Activity
from device.graphics import Paint
from device.view import View

package = "com.example.weather"
label = "Weather"

WEEK = (("Tue", 19), ("Wed", 16), ("Thu", 14), ("Fri", 18), ("Sat", 22))


class Forecast(View):
    def on_draw(self, canvas):
        width, height = self.get_width(), self.get_height()
        unit = min(width, height * 0.6) / 100
        paint = Paint()
        canvas.draw_color(0xFF2B7BD6)
        paint.set_color(0xFFFFD54F)
        canvas.draw_circle(width / 2, height * 0.22, 16 * unit, paint)

        paint.set_color(0xFFFFFFFF)
        paint.set_text_align(Paint.Align.CENTER)
        paint.set_text_size(22 * unit)
        canvas.draw_text("21°", width / 2, height * 0.5, paint)
        paint.set_text_size(4.5 * unit)
        for index, (day, degrees) in enumerate(WEEK):
            x, floor = width * (index + 1) / (len(WEEK) + 1), height * 0.86
            top = floor - degrees * 1.5 * unit
            canvas.draw_round_rect(x - 2 * unit, top, x + 2 * unit, floor, 2 * unit, 2 * unit, paint)
            canvas.draw_text(f"{degrees}°", x, top - 3 * unit, paint)
            canvas.draw_text(day, x, floor + 8 * unit, paint)


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        forecast = Forecast(self)
        forecast.set_content_description("Sunny, 21 degrees")
        self.set_content_view(forecast)
