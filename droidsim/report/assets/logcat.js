// Logcat, filtered by words, priority and buffer.

const PRIORITIES = { V: "Verbose", D: "Debug", I: "Info", W: "Warning", E: "Error" };

class Logcat {
  constructor(container, lines, onPick) {
    Object.assign(this, { lines, time: null });
    const refresh = () => this.refresh();
    const levels = Object.values(PRIORITIES).map((name, level) => new Option(name, level));
    this.query = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter logcat", oninput: refresh });
    this.level = element("select", { ariaLabel: "Lowest priority", onchange: refresh }, ...levels);
    const [events, label] = checkbox("Events buffer", false, refresh);
    this.events = events;
    this.count = element("span.count");
    this.list = new VirtualList(20, (line) => this.drawRow(line), (line) => onPick(line[0]));
    this.list.view.classList.add("logcat");
    container.append(element("div.toolbar", {}, this.query, this.level, label, this.count), this.list.view);
    this.refresh();
  }

  refresh() {
    const matches = wordFilter(this.query.value);
    const below = Object.keys(PRIORITIES).slice(0, Number(this.level.value));
    const withEvents = this.events.checked;
    const shown = this.lines.filter(
      ([, , , priority, tag, text, isEvent]) => (withEvents || !isEvent) && !below.includes(priority) && matches(tag, text),
    );
    this.count.textContent = `${shown.length.toLocaleString("en")} of ${this.lines.length.toLocaleString("en")}`;
    this.list.show(shown);
    if (this.time !== null) this.list.seek(this.time);
  }

  seek(time) {
    this.time = time;
    this.list.seek(time);
  }

  drawRow([time, pid, tid, priority, tag, text]) {
    const ids = ` ${String(pid).padStart(5)} ${String(tid).padStart(5)} `;
    const parts = [element("time", {}, seconds(time)), element("span.ids", {}, ids), `${priority} `];
    const row = element("div.row", {}, ...parts, element("b", {}, `${data.strings[tag]}: `), data.strings[text]);
    row.dataset.priority = priority;
    return row;
  }
}
