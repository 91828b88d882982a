// The page of a search: each order has its final screen, and its diagram opened at the deciding events.

picturesReady.then(() => {
  for (const column of document.querySelectorAll(".order")) {
    const run = data.runs[column.dataset.run];
    paintScreen(column.querySelector("canvas"), run.last, 220, 250);
    const diagram = new SequenceDiagram(column.querySelector(".diagram"), run.sequence, run.booted);
    diagram.showDecision();
    for (const button of column.querySelectorAll(".marks button")) {
      const time = Number(button.dataset.time);
      button.onclick = () => diagram.list.scrollTo(diagram.shown.findIndex((row) => row[0] >= time), 0.3);
    }
  }
  document.body.dataset.ready = "";
});
