// The controls of the page: steps, pointing and dragging. Knows no statics.
"use strict";

const Page = (() => {
  const byId = (id) => document.getElementById(id);
  const { record, sheets, scenes, opening, tones } = JSON.parse(byId("data").textContent);
  const captions = [...document.querySelectorAll(".caption")];
  const FINISHED = captions.length - 1;
  const PAUSE = 2600;
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  const first = Replay.run(record);
  const state = { step: FINISHED, choices: {}, values: first, timer: null };
  const marks = [];

  // Parallels are of one family, named after the line that they were all drawn from.
  const families = [];
  record.forEach(([move, operands], id) => {
    families.push(move === "parallel" ? families[operands[0]] : id);
  });

  // The size of the numbers that each element was made from, which sets its rounding error.
  const sizes = [];
  record.forEach(([, operands, , shape], id) => {
    const own = shape === "line" ? first[id].slice(3) : first[id].slice(0, 2);
    sizes.push(Math.max(...own.map(Math.abs), ...operands.map((k) => sizes[k])));
  });

  function add(parent, tag, attributes = {}) {
    const node = document.createElementNS(parent.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    return parent.appendChild(node);
  }

  // Setting up

  function setUp(sheet, svg, number) {
    const nodes = svg.querySelectorAll("g > path, g > circle, g > text");
    svg.querySelector("title")?.remove();
    const [x0, y0, x1, y1] = sheet.field;
    const clip = add(svg, "clipPath", { id: `field-${number}` });
    add(clip, "rect", { x: x0, y: y0, width: x1 - x0, height: y1 - y0 });
    for (const group of svg.querySelectorAll("[data-panel]")) {
      if (group.dataset.panel in sheet.panels) group.setAttribute("clip-path", `url(#${clip.id})`);
    }
    const own = sheet.marks.map((mark, k) => {
      const node = nodes[k], panel = node.closest("[data-panel]").dataset.panel;
      return Object.assign(mark, {
        node, svg, panel, mapping: sheet.panels[panel], extras: [], leaders: Motion.leaders(mark),
        d: node.getAttribute("d"), width: Number(node.getAttribute("stroke-width")),
      });
    });
    marks.push(...own);
    const overlay = add(svg, "g", { class: "overlay", "clip-path": `url(#${clip.id})` });
    const shown = own.filter((mark) => "shows" in mark);
    shown.filter(isLine).forEach((mark) => addGlow(mark, overlay));
    for (const mark of shown.filter(isPoint)) {
      const isFree = ["free", "slide"].includes(record[mark.shows][0]);
      if (isFree) addHandle(mark, overlay, sheet.field);
      else mark.extras.push(add(overlay, "circle", { class: "ring", r: 1.5, ...centreOf(mark) }));
    }
  }

  function isLine(mark) {
    return mark.d && !mark.node.hasAttribute("fill") && record[mark.shows][3] === "line";
  }

  function isPoint(mark) {
    return mark.node.tagName === "circle" && record[mark.shows][3] === "point";
  }

  function centreOf({ node }) {
    return { cx: node.getAttribute("cx"), cy: node.getAttribute("cy") };
  }

  // Pointing

  function addGlow(mark, overlay) {
    const glow = add(overlay, "path", { class: "glow", d: mark.d, "data-line": mark.shows });
    mark.extras.push(glow);
    glow.addEventListener("pointerenter", () => light(mark));
    // After a tap the light stays on, since a finger cannot hover.
    glow.addEventListener("pointerleave", (event) => event.pointerType === "touch" || light(null));
  }

  function light(chosen) {
    for (const mark of marks) {
      const isKin = chosen !== null && families[mark.shows] === families[chosen.shows];
      for (const node of [mark.node, ...mark.extras]) node.classList.toggle("lit", isKin);
    }
  }

  // Dragging

  function addHandle(mark, overlay, [x0, y0, x1, y1]) {
    const handle = add(overlay, "g", {
      class: "handle", tabindex: 0, role: "application", "data-point": mark.shows,
      "aria-label": "A free point: drag it, or move it with the arrow keys",
    });
    add(handle, "circle", { class: "reach", r: 4, ...centreOf(mark) });
    add(handle, "circle", { class: "grip", r: 2.1, ...centreOf(mark) });
    mark.extras.push(handle);

    const place = () => Motion.onPaper(mark.mapping, state.values[mark.shows]);
    const pointer = ({ clientX, clientY }) =>
      new DOMPoint(clientX, clientY).matrixTransform(mark.svg.getScreenCTM().inverse());
    const put = (x, y) => {
      const kept = [Math.min(Math.max(x, x0), x1), Math.min(Math.max(y, y0), y1)];
      choose({ ...state.choices, [mark.shows]: Motion.inFigure(mark.mapping, kept) });
      byId("place").textContent = mark.gauge ? whereabouts(mark) : "";
    };

    let grip = null;
    handle.addEventListener("pointerdown", (event) => {
      const [x, y] = place(), at = pointer(event);
      grip = [x - at.x, y - at.y];
      handle.setPointerCapture(event.pointerId);
      pause();
    });
    handle.addEventListener("pointermove", (event) => {
      const at = pointer(event);
      if (grip) put(at.x + grip[0], at.y + grip[1]);
    });
    handle.addEventListener("lostpointercapture", () => (grip = null));
    // Not every browser heeds touch-action within an SVG.
    handle.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    // Arrow keys go on stepping after a drag; they move the point only when Tab has chosen it.
    handle.addEventListener("mousedown", (event) => event.preventDefault());
    handle.addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS)) return;
      const [x, y] = place(), [dx, dy] = ARROWS[event.key];
      put(x + dx / 2, y + dy / 2);
      event.preventDefault();
      event.stopPropagation();
    });
  }

  function whereabouts({ shows, gauge: [factor, unit] }) {
    const [x, y] = state.values[shows].map((value) => Number((factor * value).toPrecision(4)));
    return `The pole is now at (${x}, ${y}) ${unit}.`.replaceAll("-", "−");
  }

  // A choice for which some move has no result is passed over.
  function choose(choices) {
    const values = Replay.run(record, choices);
    if (!values) return;
    Object.assign(state, { choices, values });
    const remade = Replay.descendants(record, choices);
    const moved = record.map(([, , , shape], id) =>
      remade[id] && Motion.hasMoved(shape, first[id], values[id], sizes[id]));
    const hasMoved = (id) => moved[id];

    for (const mark of marks) {
      if (mark.lapses) mark.node.classList.toggle("lapsed", mark.lapses.some(hasMoved));
      if (mark.leaders.length) follow(mark, mark.leaders.some(hasMoved));
      for (const extra of mark.extras) {
        extra.classList.toggle("steady", remade[mark.shows] && !moved[mark.shows]);
        if (mark.lapses) extra.classList.toggle("lost", mark.lapses.some(hasMoved));
      }
    }
    for (const reading of document.querySelectorAll("[data-rests-on]")) {
      reading.classList.toggle("lapsed", JSON.parse(reading.dataset.restsOn).some(hasMoved));
    }
    byId("hint").hidden = moved.includes(true);
    byId("verdict").hidden = byId("reset").hidden = !moved.includes(true);
  }

  function follow(mark, isAway) {
    const change = isAway ? Motion.follow(mark, mark.mapping, first, state.values) : [];
    for (const node of [mark.node, ...mark.extras]) {
      node.classList.toggle("lost", change === null);
      node.classList.toggle("riding", isAway);
      node.removeAttribute("transform");
      if (mark.d) node.setAttribute("d", mark.d);
      if (change?.length) node.setAttribute(...change);
    }
  }

  // Stepping

  function show(wanted, { scroll = true } = {}) {
    const step = (state.step = Math.min(Math.max(wanted, 0), FINISHED));
    for (const { node, extras, step: own, bold, width } of marks) {
      const isEarlier = 0 < own && own < step && step < FINISHED;
      for (const each of [node, ...extras]) each.classList.toggle("later", own > step);
      node.style.opacity = isEarlier ? (node.tagName === "text" ? tones.text : tones.lines) : "";
      node.style.strokeWidth = bold && own === step ? `${width + tones.emphasis}px` : "";
    }
    captions.forEach((caption, number) => (caption.hidden = number !== step));
    const count = step === FINISHED ? "Finished" : `Step ${step} of ${FINISHED - 1}`;
    byId("count").textContent = count;
    byId("slider").value = step;
    byId("slider").setAttribute("aria-valuetext", count);
    byId("back").disabled = step === 0;
    byId("forward").disabled = step === FINISHED;
    const scene = document.querySelectorAll(".sheet")[scenes[step]];
    if (scroll) scene?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }

  function pause() {
    clearInterval(state.timer);
    state.timer = null;
    byId("play").textContent = "Play";
  }

  function playOrPause() {
    if (state.timer) return pause();
    show(state.step === FINISHED ? 0 : state.step + 1);
    byId("play").textContent = "Pause";
    state.timer = setInterval(() => {
      show(state.step + 1);
      if (state.step === FINISHED) pause();
    }, PAUSE);
  }

  function go(step) {
    pause();
    show(step);
  }

  const KEYS = {
    ArrowLeft: () => go(state.step - 1),
    ArrowRight: () => go(state.step + 1),
    Home: () => go(0),
    End: () => go(FINISHED),
    " ": playOrPause,
    Escape: () => choose({}),
  };

  document.querySelectorAll(".sheet svg").forEach((svg, k) => setUp(sheets[k], svg, k));
  if (!document.querySelector(".handle")) {
    byId("hint").textContent = "Point at a line to light up its parallels.";
  }
  byId("slider").max = FINISHED;
  byId("slider").addEventListener("input", (event) => go(Number(event.target.value)));
  byId("back").addEventListener("click", KEYS.ArrowLeft);
  byId("forward").addEventListener("click", KEYS.ArrowRight);
  byId("play").addEventListener("click", playOrPause);
  byId("reset").addEventListener("click", KEYS.Escape);
  document.addEventListener("pointerdown", (event) => event.target.matches(".glow") || light(null));
  document.addEventListener("keydown", (event) => {
    const isForButton = event.key === " " && event.target.matches("button");
    if (isForButton || event.altKey || event.ctrlKey || event.metaKey || !KEYS[event.key]) return;
    event.preventDefault();
    KEYS[event.key]();
  });
  show(opening ?? FINISHED, { scroll: opening !== null });

  return { state, marks, choose };
})();
