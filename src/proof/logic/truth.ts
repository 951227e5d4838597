import { encloseRoots } from '../../algebra/complex-roots.js';
import type { Fraction } from '../../algebra/fraction.js';
import { enclose, type Interval } from '../../algebra/interval.js';
import { mapMatrix } from '../../algebra/matrix.js';
import type { Point } from '../../algebra/point.js';
import type { Proposition, Rewrite, RootsProposition } from './proposition.js';
import { radiusSide, unfoldRadius } from './radius.js';
import { ANY, NEGATIVE, POSITIVE, ZERO, only, within, type Signs } from './signs.js';
import { byCoefficients } from './spectrum.js';

/** Where propositions are evaluated: an exact point, or all the points of a box. */
export interface Place {
  readonly rewrite: Rewrite;
  signs(rewritten: Fraction): Signs;
  bounds(rewritten: Fraction): Interval | undefined;
}

const BITS = 160;

export function atPoint(point: Point, prepare: Rewrite = (f) => f): Place {
  return {
    rewrite: (f) => point.value(prepare(f)),
    signs(f) {
      const sign = point.sign(f);
      return sign === undefined ? ANY : only(sign);
    },
    bounds: (f) => point.bounds(f, BITS),
  };
}

export function inBox(box: ReadonlyMap<string, Interval>, rewrite: Rewrite): Place {
  const bounds = (f: Fraction): Interval | undefined => enclose(f, box, BITS / 2);
  const signs = (f: Fraction): Signs => {
    const range = bounds(f);
    if (!range) return ANY;
    const [lower, upper] = [range.lower?.sign() ?? -1, range.upper?.sign() ?? 1];
    return (lower < 0 ? NEGATIVE : 0) | (lower <= 0 && upper >= 0 ? ZERO : 0) | (upper > 0 ? POSITIVE : 0);
  };
  return { rewrite, signs, bounds };
}

/** Whether the proposition is certainly true there. False means only that this was not shown. */
export function holdsAt(place: Place, proposition: Proposition): boolean {
  switch (proposition.kind) {
    case 'sign':
      return within(place.signs(place.rewrite(proposition.value)), proposition.signs);
    case 'all':
      return proposition.parts.every((part) => holdsAt(place, part));
    case 'any':
      return proposition.parts.some((part) => holdsAt(place, part));
    case 'deferred':
      return holdsAt(place, proposition.form(place.rewrite));
    case 'spectrum':
      return holdsAt(place, byCoefficients(proposition.property, mapMatrix(proposition.matrix, place.rewrite)));
    case 'radius': {
      const side = radiusSide(proposition, place.rewrite);
      if (side) return within(side, proposition.signs);
      return holdsAt(
        place,
        unfoldRadius(proposition, place.rewrite, (f) => place.signs(place.rewrite(f))),
      );
    }
    case 'roots-in':
      return rootsInBoxes(place, proposition);
    default:
      return false;
  }
}

const atMost = (a: Interval['lower'], b: Interval['lower']): boolean => a !== null && b !== null && a.cmp(b) <= 0;
const inside = (a: Interval, b: Interval): boolean => atMost(b.lower, a.lower) && atMost(a.upper, b.upper);
const meets = (a: Interval, b: Interval): boolean => atMost(a.lower, b.upper) && atMost(b.lower, a.upper);

function rootsInBoxes(place: Place, { coefficients, boxes, holds }: RootsProposition): boolean {
  const bounds = coefficients(place.rewrite).map((c) => place.bounds(place.rewrite(c)));
  const clusters = bounds.every((range) => range !== undefined) && encloseRoots(bounds, BITS);
  if (!clusters) return false;
  const roots = clusters.flatMap((cluster) => Array.from({ length: cluster.count }, () => cluster));
  const fits = holds ? inside : meets;
  // Kuhn's augmenting paths give each box a root of its own, if that can be done.
  const owners = new Map<number, (typeof boxes)[number]>();
  const assign = (box: (typeof boxes)[number], tried: Set<number>): boolean =>
    roots.some((root, k) => {
      if (tried.has(k) || !fits(root.re, box.re) || !fits(root.im, box.im)) return false;
      const owner = owners.get(k);
      return (tried.add(k), (!owner || assign(owner, tried)) && Boolean(owners.set(k, box)));
    });
  return boxes.every((box) => assign(box, new Set())) === holds;
}
