// Composes a frame from its layers, as droidsim.raster does.

const pictures = data.pictures.map((src) => Object.assign(new Image(), { src }));
const picturesReady = Promise.all(
  pictures.map((image) => new Promise((done) => (image.complete ? done() : (image.onload = image.onerror = done)))),
);

/** Where a layer is on the display, as x, y, width and height. An animation scales it about the display's centre. */
function layerBox(frame, layer) {
  const [left, top, right, bottom] = layer.frame.map((edge, index) => {
    const centre = (index % 2 ? frame.height : frame.width) / 2;
    return centre + (edge - centre) * layer.scale;
  });
  return [left, top, right - left, bottom - top];
}

/** `context` is in the display's pixels. */
function paintLayer(context, frame, layer) {
  const box = layerBox(frame, layer);
  context.globalAlpha = layer.alpha;
  if (layer.color) {
    const [red, green, blue, alpha] = layer.color;
    context.fillStyle = `rgba(${red},${green},${blue},${alpha / 255})`;
    context.fillRect(...box);
  }
  if (layer.opaque) {
    context.fillStyle = "#000";
    context.fillRect(...box);
  }
  if (layer.picture !== null) context.drawImage(pictures[layer.picture], ...box);
  context.globalAlpha = 1;
}

function blurBehind(context, frame, layer, scale) {
  context.save();
  context.beginPath();
  context.rect(...layerBox(frame, layer));
  context.clip();
  context.filter = `blur(${(layer.blur * layer.alpha * scale) / 2}px)`;
  context.drawImage(context.canvas, 0, 0, frame.width, frame.height);
  context.restore();
}

/** Fits the frame into a box of CSS pixels. With no frame the screen is black. */
function paintScreen(canvas, frame, maxWidth, maxHeight) {
  frame ??= { width: 9, height: 19.5, layers: [] };
  const fit = Math.min(maxWidth / frame.width, maxHeight / frame.height);
  const density = Math.max(1.5, devicePixelRatio);
  canvas.style.width = `${Math.round(frame.width * fit)}px`;
  canvas.width = Math.max(1, Math.round(frame.width * fit * density));
  canvas.height = Math.max(1, Math.round(frame.height * fit * density));
  const context = canvas.getContext("2d");
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(canvas.width / frame.width, canvas.height / frame.height);
  context.imageSmoothingQuality = "high";
  for (const layer of frame.layers) {
    if (layer.blur) blurBehind(context, frame, layer, fit * density);
    paintLayer(context, frame, layer);
  }
}
