// Fills the map of chart.py with the layer that is chosen, and tells the value under the pointer.
"use strict";
(async () => {
  const LEAST = 160, PAGE_MARGIN = 26; // pixels
  const element = (id) => document.getElementById(id);
  const content = JSON.parse(element("content").textContent);
  const [view] = await Bokeh.embed.embed_item(content.figure);
  const map = view.model;
  const named = (name) => map.document.get_model_by_name(name);
  let shown = null; // the layer, and the values of its variant on each grid
  let request = 0;

  async function decoded(grid) {
    const packed = Uint8Array.from(atob(grid.data), (letter) => letter.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
    const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
    const values = new Float32Array(bytes.length / 2);
    for (let n = 0; n < values.length; n++) {
      const number = bytes[n] + 256 * bytes[values.length + n];
      values[n] = number ? grid.low + grid.step * (number - 1) : NaN;
    }
    return Bokeh.require("core/util/ndarray").ndarray(values, { dtype: "float32", shape: grid.shape });
  }

  const draw = (name, grids) => grids.forEach((image, n) => (named(name + n).data = { image: [image] }));
  const rounded = (value, digits) => String(Number(value.toPrecision(digits)));
  // Three digits, and more where the values differ little, as the levels of a mountain lake do.
  function readable(value, [low, high]) {
    const more = Math.floor(Math.log10(Math.abs(value) / (high - low)));
    return rounded(value, 3 + (Number.isFinite(more) ? Math.min(Math.max(more, 0), 5) : 0));
  }
  const offer = (select, names) => select.replaceChildren(...names.map((name) => new Option(name)));
  const chosenLayer = () => content.layers[element("layer").selectedIndex];

  // The colours leave out the extreme values, so an end that stands for more becomes an arrow.
  function explain({ legend, ticks, range: [low, high], extremes }, layer) {
    const [least, most] = extremes ?? [low, high];
    element("colours").hidden = element("ticks").hidden = !extremes || least === most;
    element("colours").style.background = `linear-gradient(to right, ${legend.join()})`;
    element("colours").classList.toggle("below", least < low);
    element("colours").classList.toggle("above", most > high);
    const marks = ticks.map(([value, share]) => {
      const mark = document.createElement("span");
      mark.textContent = rounded(Math.abs(value) < 1e-9 * (high - low) ? 0 : value, 12);
      mark.style.left = `${100 * share}%`;
      return mark;
    });
    element("ticks").replaceChildren(...marks);
    let edge = -Infinity;
    for (const mark of marks) {
      const { left, right } = mark.getBoundingClientRect();
      if (left < edge) mark.remove();
      else edge = right + 4;
    }
    const [from, to] = [least, most].map((value) => readable(value, [least, most]));
    const span = least === most ? `are all ${from}` : `run from ${from} to ${to}`;
    const maps = layer.variants.length > 1 ? "In the maps with this scale, the" : "The";
    const text = `${maps} values ${span} ${layer.unit}`.trim();
    element("ends").textContent = extremes ? `${text}.` : "This map has no values.";
  }

  async function show(number) {
    const layer = chosenLayer();
    const mine = ++request;
    element("variant").selectedIndex = element("slider").value = number;
    const grids = await Promise.all(layer.variants[number].grids.map(decoded));
    if (mine !== request) return;
    const scale = layer.scales[element("view").selectedIndex];
    shown = { layer, grids, scale };
    named("colours").setv({ palette: scale.palette, low: scale.range[0], high: scale.range[1] });
    draw("values", grids);
    explain(scale, layer);
    element("chart").dataset.shown = `${layer.title} ${layer.variants[number].name}`.trim();
  }

  function chooseLayer() {
    const layer = chosenLayer();
    const names = layer.variants.map((variant) => variant.name);
    const same = names.indexOf(element("variant").value);
    offer(element("variant"), names);
    element("choice").textContent = layer.choice;
    element("variants").hidden = names.length < 2;
    element("slider").hidden = layer.choice !== "Time";
    element("slider").max = names.length - 1;
    return show(same >= 0 ? same : layer.choice === "Time" ? names.length - 1 : 0);
  }

  // The frame takes the shape of the grid in view, as large as the window allows.
  function shape() {
    const [west, east, south, north] = content.extents[element("view").selectedIndex];
    const chart = element("chart");
    const { width, height } = view.frame.bbox;
    const [beside, above] = [chart.clientWidth - width, chart.clientHeight - height];
    const tallness = (north - south) / ((east - west) * content.stretch);
    const room = chart.parentElement.clientWidth - beside - PAGE_MARGIN;
    const tall = Math.max(LEAST, Math.min(room * tallness, 0.7 * innerHeight - above));
    const wide = Math.min(room, Math.max(LEAST, tall / tallness));
    chart.style.width = `${Math.round(wide + beside)}px`;
    chart.style.height = `${Math.round(tall + above)}px`;
  }

  // A name is left out while it would overprint an earlier one.
  function label() {
    const { x, y, name } = named("labels").data;
    const taken = [];
    const text = name.map((one, n) => {
      const [left, top] = [view.frame.x_scale.compute(x[n]), view.frame.y_scale.compute(y[n])];
      const right = left + 7 * one.length + 7;
      if (taken.some(([l, r, t]) => left < r && l < right && Math.abs(top - t) < 14)) return "";
      taken.push([left, right, top]);
      return one;
    });
    named("labels").data = { x, y, name, text };
  }

  function degrees(value, [positive, negative]) {
    const signed = Number((value - 360 * Math.round(value / 360)).toFixed(5));
    return `${Math.abs(signed)}°${signed % 180 ? ` ${signed > 0 ? positive : negative}` : ""}`;
  }

  // Both axes keep one scale, unless the grid is a narrow strip.
  function fit() {
    const [west, east, south, north] = content.extents[element("view").selectedIndex];
    const { width, height } = view.frame.bbox;
    const across = ((east - west) * content.stretch) / width;
    const up = (north - south) / height;
    const isStrip = Math.max(across / up, up / across) > 12;
    const wide = isStrip ? east - west : (Math.max(across, up) * width) / content.stretch;
    const tall = isStrip ? north - south : Math.max(across, up) * height;
    map.x_range.setv({ start: (west + east - wide) / 2, end: (west + east + wide) / 2 });
    map.y_range.setv({ start: (south + north - tall) / 2, end: (south + north + tall) / 2 });
  }

  // A nest comes after its parent, so the last grid that holds a place is the finest.
  function valueAt(x, y) {
    const n = content.extents.findLastIndex(([w, e, s, t]) => w <= x && x < e && s <= y && y < t);
    if (n < 0 || !shown) return NaN;
    const [west, east, south, north] = content.extents[n];
    const [rows, columns] = shown.grids[n].shape;
    const row = Math.floor(((y - south) / (north - south)) * rows);
    return shown.grids[n][row * columns + Math.floor(((x - west) / (east - west)) * columns)];
  }

  function tell({ x, y }) {
    const value = valueAt(x, y);
    const text = Number.isNaN(value) ? "no value" : `${readable(value, shown.scale.range)} ${shown.layer.unit}`;
    const place = content.sphere
      ? `${degrees(x, "EW")}, ${degrees(y, "NS")}`
      : `${content.axes[0]} ${rounded(x, 7)}, ${content.axes[1]} ${rounded(y, 7)}`;
    element("pointer").textContent = `${chosenLayer().title}: ${text.trim()}, at ${place}`;
  }

  offer(element("layer"), content.layers.map((layer) => layer.title));
  offer(element("view"), content.names);
  element("layer").onchange = chooseLayer;
  element("variant").onchange = (event) => show(event.target.selectedIndex);
  element("slider").oninput = (event) => show(Number(event.target.value));
  element("view").selectedIndex = content.first;
  element("view").onchange = () => (shape(), fit(), show(element("variant").selectedIndex));
  element("whole").onclick = fit;
  let windowWidth = innerWidth; // a phone's height changes as it scrolls
  addEventListener("resize", () => innerWidth !== windowWidth && ((windowWidth = innerWidth), shape()));
  if (content.sphere) {
    map.below[0].formatter.doFormat = (ticks) => ticks.map((tick) => degrees(tick, "EW"));
    map.left[0].formatter.doFormat = (ticks) => ticks.map((tick) => degrees(tick, "NS"));
  }
  if (named("labels")) map.x_range.change.connect(() => setTimeout(label));
  element("views").hidden = content.names.length < 2;
  map.on_event("mousemove", tell);
  map.on_event("tap", tell);
  for (const size of ["inner_width", "inner_height"]) {
    map.properties[size].change.connect(() => setTimeout(refit));
  }

  // Other tick labels change the frame by a few pixels, and must not undo a zoom.
  let fitted = "";
  function refit() {
    const size = `${element("chart").clientWidth} ${element("chart").clientHeight}`;
    if (size !== fitted) fit();
    fitted = size;
  }

  draw("relief", await Promise.all(content.relief.map(decoded)));
  await view.ready;
  fit();
  await view.ready; // with the ticks of that view
  shape();
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  await view.ready;
  refit();
  await chooseLayer();
})();
