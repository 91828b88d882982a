from device.app import Activity
from device.os import Executors, SystemClock
from device.widget import Button, LinearLayout, TextView

package = "com.example.search"
pool = Executors.new_fixed_thread_pool(2)


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        search = Button(self)
        search.set_text("Search")
        search.set_on_click_listener(lambda view: pool.execute(self.search))
        self.result = TextView(self)
        row = LinearLayout(self)
        row.add_view(search)
        row.add_view(self.result)
        self.set_content_view(row)

    def search(self):
        SystemClock.sleep(200)
        self.result.set_text("3 results")
