import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, optional, setOrValue, table } from "../../declare/parameters.js";
import { foldFor, textMatcher } from "../../../tables/access/patterns.js";
import { maxWidth } from "../../../tables/edit/rows.js";
import type { Table } from "../../../tables/storage/table.js";
import { areas, limits, type Area } from "./areas.js";

function region(source: Table, given: readonly number[]): Area {
  if (given.length === 0) return [0, 0, Infinity, Infinity];
  const [left = 0, top = 0, right = -1, bottom = -1] = given;
  const width = maxWidth(source);
  const from = (index: number, size: number): number => (index < 0 ? index + size : index);
  return [from(left, width), from(top, source.length), from(right, width), from(bottom, source.length)];
}

const contains = (outer: Area, inner: Area): boolean =>
  inner[0] >= outer[0] && inner[1] >= outer[1] && inner[2] <= outer[2] && inner[3] <= outer[3];

const overlaps = (one: Area, other: Area): boolean =>
  one[0] <= other[2] && other[0] <= one[2] && one[1] <= other[3] && other[1] <= one[3];

/** Brings the width and height between the limits, in which -1 stands for the present size. */
function resized([left, top, right, bottom]: Area, sizes: readonly number[]): Area {
  const [minimumWidth = 0, minimumHeight = 0, maximumWidth = Infinity, maximumHeight = Infinity] = sizes;
  const clamp = (size: number, minimum: number, maximum: number): number => {
    const [low, high] = [minimum, maximum].map((limit) => (limit < 0 ? size + limit + 1 : limit));
    return Math.min(Math.max(size, low), high);
  };
  const width = clamp(right - left + 1, minimumWidth, maximumWidth);
  const height = clamp(bottom - top + 1, minimumHeight, maximumHeight);
  return [left, top, left + width - 1, top + height - 1];
}

function headersOf(source: Table, [left, top, right, bottom]: Area, headerRows: number): string[] {
  const headers: string[] = [];
  for (let row = top; row < top + headerRows && row <= bottom && row < source.length; row++) {
    for (let column = left; column <= right && column < source.width(row); column++) {
      headers.push(source.text(row, column));
    }
  }
  return headers;
}

function filter(name: string, ignoresCase: boolean): Builtin {
  return builtin(
    {
      name,
      summary: `Narrows sub-tables down by their headers${ignoresCase ? " in any case" : ""}, position and size.`,
      parameters: [
        table("table"),
        areas("sub-tables"),
        optional(setOrValue("headers"), []),
        optional(integer("header rows"), 1),
        optional(limits("inside area"), []),
        optional(limits("overlay area"), []),
        optional(limits("size filter"), []),
        optional(limits("size adjustment"), []),
      ],
      returns: "set",
      functionOnly: true,
    },
    (_rt, source, candidates, patterns, headerRows, inside, overlay, sizes, adjustment) => {
      const matchers = patterns.map((pattern) => textMatcher(pattern, foldFor(ignoresCase, false)));
      const [insideArea, overlayArea] = [region(source, inside), region(source, overlay)];
      const qualifies = (area: Area): boolean => {
        const headers = headersOf(source, area, headerRows);
        const hasSize = resized(area, sizes).every((corner, index) => corner === area[index]);
        const hasPlace = contains(insideArea, area) && overlaps(overlayArea, area);
        return hasSize && hasPlace && matchers.every((fits) => headers.some(fits));
      };
      return candidates.filter(qualifies).map((area) => resized(area, adjustment));
    },
  );
}

export const tableFilter = filter("table filter", false);
export const tableFilterIgnoreCase = filter("table filter ignore case", true);
