// Makes the recorded moves again, with the arithmetic of geometry/moves.py. Knows no statics.
// A point is [x, y, w], a line [a, b, c, x0, y0], and a circle [x, y, radius].
"use strict";

const Replay = (() => {
  const { abs, hypot, max, sqrt } = Math;
  const ROUNDING = 4e-15;
  const LINE_AT_INFINITY = [0, 0, 1, 0, 0];

  class NoResult extends Error {}

  function demand(condition, cause) {
    if (!condition) throw new NoResult(cause);
  }

  function demandFinite(...points) {
    demand(points.every((each) => each[2]), "a point at infinity has no distance");
  }

  function point(x, y, w = 1) {
    demand(Number.isFinite(x + y + w) && (x || y || w), "this is not a point");
    return w ? [x / w, y / w, 1] : [x, y, 0];
  }

  function line(a, b, c, x0, y0) {
    demand((a || b || c) && Number.isFinite(a + b + c + x0 + y0), "this is not a line");
    return [a, b, c, x0, y0];
  }

  function slide(along, x, y) {
    return meet(along, perpendicular(along, point(x, y)));
  }

  function layOff(start, dx, dy) {
    demandFinite(start);
    return point(start[0] + dx, start[1] + dy);
  }

  function join([px, py, pw], [qx, qy, qw]) {
    if (pw && qw) {
      const dx = qx - px, dy = qy - py;
      demand(abs(dx) > ROUNDING * abs(px) || abs(dy) > ROUNDING * abs(py), "the points coincide");
      const fromFirst = abs(px) + abs(py) <= abs(qx) + abs(qy);
      return fromFirst ? [-dy, dx, 0, px, py] : [-dy, dx, 0, qx, qy];
    }
    if (pw) return [-qy, qx, 0, px, py];
    if (qw) return [-py, px, 0, qx, qy];
    demand(abs(px * qy - py * qx) > ROUNDING * abs(px * qy), "the points coincide");
    return LINE_AT_INFINITY;
  }

  function meet(g, h) {
    const [a1, b1, c1, x1, y1] = g, [a2, b2, c2, x2, y2] = h;
    const w = a1 * b2 - a2 * b1;
    if (abs(w) <= ROUNDING * abs(a1 * b2)) return commonDirection(g, h);
    if (!b2) return overVertical(g, x2 - c2 / a2);
    if (!b1) return overVertical(h, x1 - c1 / a1);
    if (abs(x1) + abs(y1) > abs(x2) + abs(y2)) return meet(h, g);
    const c = c2 + (a2 * (x1 - x2) + b2 * (y1 - y2));
    return [x1 + (b1 * c - b2 * c1) / w, y1 + (c1 * a2 - c * a1) / w, 1];
  }

  function overVertical([a, b, c, x0, y0], x) {
    return [x, y0 - (c + a * (x - x0)) / b, 1];
  }

  function commonDirection(g, h) {
    const [[a, b, c, x0, y0], other] = g[0] || g[1] ? [g, h] : [h, g];
    if (other[0] || other[1]) {
      const ratio = a ? other[0] / a : other[1] / b;
      const terms = [other[2] / ratio, -c, a * x0, -a * other[3], b * y0, -b * other[4]];
      const gap = abs(terms.reduce((sum, term) => sum + term));
      demand(gap > ROUNDING * max(...terms.map(abs)), "the lines coincide");
    }
    return point(b, -a, 0);
  }

  function parallel([a, b], [x, y, w]) {
    demand(a || b, "the line at infinity has no direction");
    return w ? [a, b, 0, x, y] : LINE_AT_INFINITY;
  }

  function perpendicular([a, b], through) {
    return parallel([-b, a], through);
  }

  function transfer(start, end, to, factor) {
    demandFinite(start, end, to);
    return [to[0] + factor * (end[0] - start[0]), to[1] + factor * (end[1] - start[1]), 1];
  }

  function transferAlong(start, end, to, along, factor) {
    demandFinite(start, end, to);
    const [a, b] = parallel(along, to);
    const reach = (factor * hypot(end[0] - start[0], end[1] - start[1])) / hypot(a, b);
    return [to[0] + reach * b, to[1] - reach * a, 1];
  }

  function circle(centre, through) {
    demandFinite(centre, through);
    return [centre[0], centre[1], hypot(through[0] - centre[0], through[1] - centre[1])];
  }

  function cutLine([x, y, radius], by, branch) {
    const foot = slide(by, x, y);
    const apart = hypot(foot[0] - x, foot[1] - y);
    demand(apart <= radius * (1 + 1e-12), "the circle is missed");
    const reach = (branch * sqrt(max(0, (radius - apart) * (radius + apart)))) / hypot(by[0], by[1]);
    return [foot[0] + reach * by[1], foot[1] - reach * by[0], 1];
  }

  function cutCircle(ring, by, branch) {
    const dx = by[0] - ring[0], dy = by[1] - ring[1];
    demand(dx || dy, "the circles have one centre");
    const power = (ring[2] ** 2 - by[2] ** 2 + dx ** 2 + dy ** 2) / 2;
    return cutLine(ring, [-dx, -dy, power, ring[0], ring[1]], branch);
  }

  const MOVES = {
    point, free: point, slide, line, lay_off: layOff, join, meet, parallel, perpendicular,
    transfer, transfer_along: transferAlong, circle, cut_line: cutLine, cut_circle: cutCircle,
  };

  // The value of every element, with the free points in `choices` put elsewhere;
  // or null, if one of the moves then has no result.
  function run(record, choices = {}) {
    const values = [];
    try {
      record.forEach(([move, operands, given], id) => {
        values.push(MOVES[move](...operands.map((k) => values[k]), ...(choices[id] ?? given)));
      });
    } catch (error) {
      if (error instanceof NoResult) return null;
      throw error;
    }
    return values;
  }

  // For each element, whether it is made from one of the chosen points, at any remove.
  function descendants(record, choices) {
    const found = [];
    record.forEach(([, operands], id) => found.push(id in choices || operands.some((k) => found[k])));
    return found;
  }

  return { MOVES, run, descendants };
})();
