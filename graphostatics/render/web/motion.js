// Puts the marks of a sheet where a replayed record has them. plate/live/motions.py says how.
// A mapping is [[x0, y0], [perX, perY]], and places on paper are millimetres with y down.
"use strict";

const Motion = (() => {
  const { abs, atan2, hypot, max, min, PI } = Math;
  const FAR = 1e5;

  const onPaper = ([[x0, y0], [perX, perY]], [x, y]) => [x0 + x / perX, y0 - y / perY];
  const inFigure = ([[x0, y0], [perX, perY]], [x, y]) => [(x - x0) * perX, (y0 - y) * perY];
  const shifted = ([x, y], [dx, dy], by = 1) => [x + by * dx, y + by * dy];
  const between = (p, q, share) => shifted(p, shifted(q, p, -1), share);
  const place = (mapping, point) => (point[2] ? onPaper(mapping, point) : [NaN, NaN]);

  // Whether an element has left its place by more than rounding error.
  function hasMoved(shape, old, now, size) {
    const differs = (a, b, scale) => abs(a - b) > 1e-7 * scale;
    if (shape === "circle") return old.some((value, k) => differs(value, now[k], old[2]));
    if (shape === "point") {
      if (!(old[2] && now[2])) return old[2] !== now[2] || turned(old, now);
      return differs(old[0], now[0], size) || differs(old[1], now[1], size);
    }
    const [a, b, c, x0, y0] = old, [x, y] = foot(now);
    return turned(old, now) || differs(a * (x - x0) + b * (y - y0) + c, 0, size * hypot(a, b));
  }

  function turned([a, b], [c, d]) {
    return abs(a * d - b * c) > 1e-7 * hypot(a, b) * hypot(c, d);
  }

  function foot([a, b, c, x0, y0]) {
    return shifted([x0, y0], [a, b], -c / (a * a + b * b));
  }

  // A place on a line and its direction, on paper.
  function course(mapping, line) {
    const way = [line[1] / mapping[1][0], line[0] / mapping[1][1]];
    return [onPaper(mapping, foot(line)), shifted([0, 0], way, 1 / hypot(...way))];
  }

  function blended(mark, mapping, first, values) {
    return mark.from.map((old, k) =>
      mark.blends[k].reduce((sum, [id, weight]) => {
        const way = shifted(place(mapping, values[id]), place(mapping, first[id]), -1);
        return shifted(sum, way, weight);
      }, old));
  }

  function along(mark, mapping, first, values) {
    const [start, way] = course(mapping, values[mark.line]);
    const reach = ([x, y], [[x0, y0], [dx, dy]] = [start, way]) => (x - x0) * dx + (y - y0) * dy;
    const on = mark.points.map((id) => reach(place(mapping, values[id]))).filter(Number.isFinite);
    let ends = mark.from.map((end) => reach(end));
    if (on.length) {
      const [p, q] = mark.from.map((end) => reach(end, course(mapping, first[mark.line])));
      ends = [min(...on) - mark.beyond[0], max(...on) + mark.beyond[1]];
      if (mark.kept?.[0]) ends[0] = min(ends[0], p, q);
      if (mark.kept?.[1]) ends[1] = max(ends[1], p, q);
      if (p > q) ends.reverse();
    }
    return within(mark.window, ...ends.map((t) => shifted(start, way, t)));
  }

  function within([x0, y0, x1, y1] = [-FAR, -FAR, FAR, FAR], p, q) {
    let enters = 0, leaves = 1;
    for (const [start, run, low, high] of [[p[0], q[0] - p[0], x0, x1], [p[1], q[1] - p[1], y0, y1]]) {
      const cuts = [(low - start) / run, (high - start) / run];
      enters = max(enters, min(...cuts));
      leaves = min(leaves, max(...cuts));
    }
    return enters <= leaves ? [between(p, q, enters), between(p, q, leaves)] : [[NaN, NaN]];
  }

  function outline(mark, places) {
    let next = 0;
    const runs = mark.runs.map((count) => places.slice(next, (next += count)));
    return runs.map((run) => `M${run.join("L")}${mark.closed ? "Z" : ""}`).join("");
  }

  function rim(mapping, [x, y, radius]) {
    const [cx, cy] = onPaper(mapping, [x, y]), [rx, ry] = mapping[1].map((per) => radius / per);
    return `M${cx - rx},${cy}a${rx},${ry} 0 1 0 ${2 * rx},0a${rx},${ry} 0 1 0 ${-2 * rx},0`;
  }

  // The attribute that puts a mark in its new place, as [name, value]; null if it has none.
  function follow(mark, mapping, first, values) {
    if ("circle" in mark) return ["d", rim(mapping, values[mark.circle])];
    const places = ("line" in mark ? along : blended)(mark, mapping, first, values);
    if (!places.flat().every((number) => abs(number) <= 2 * FAR)) return null;
    if (mark.as === "path") return ["d", outline(mark, places)];
    const [old, now] = [mark.from, places].map((p) => between(p[0], p.at(-1), mark.share ?? 1));
    const shift = `translate(${shifted(now, old, -1)})`;
    if (mark.as === "rider") return ["transform", shift];
    const angle = ([p, q]) => (atan2(q[1] - p[1], q[0] - p[0]) * 180) / PI;
    return ["transform", `${shift} rotate(${angle(places) - angle(mark.from)},${old})`];
  }

  // The elements that decide where a mark is.
  function leaders(mark) {
    const blendedFrom = (mark.blends ?? []).flat().map(([id]) => id);
    const all = [mark.line, mark.circle, ...(mark.points ?? []), ...blendedFrom];
    return [...new Set(all)].filter((id) => id !== undefined);
  }

  return { onPaper, inFigure, hasMoved, follow, leaders };
})();
