import { combiner } from "./combine.js";

export const tableMerge = combiner("table merge", "merge", "keep");
export const tableMergeExtendColumns = combiner("table merge extend columns", "merge", "extend");
export const tableMergeIntersectColumns = combiner("table merge intersect columns", "merge", "intersect");
export const tableMergeSubtractColumns = combiner("table merge subtract columns", "merge", "subtract");
export const tableMergeExclusiveColumns = combiner("table merge exclusive columns", "merge", "exclusive");

export const tableOverlay = combiner("table overlay", "overlay", "keep");
export const tableOverlayExtendColumns = combiner("table overlay extend columns", "overlay", "extend");
export const tableOverlayIntersectColumns = combiner("table overlay intersect columns", "overlay", "intersect");
export const tableSubtractColumns = combiner("table subtract columns", "overlay", "subtract");
export const tableOverlayExclusiveColumns = combiner("table overlay exclusive columns", "overlay", "exclusive");

export const tableIntersect = combiner("table intersect", "intersect", "keep");
export const tableIntersectExtendColumns = combiner("table intersect extend columns", "intersect", "extend");
export const tableIntersectIntersectColumns = combiner("table intersect intersect columns", "intersect", "intersect");
export const tableIntersectSubtractColumns = combiner("table intersect subtract columns", "intersect", "subtract");
export const tableIntersectExclusiveColumns = combiner("table intersect exclusive columns", "intersect", "exclusive");

export const tableSubtract = combiner("table subtract", "subtract", "keep");
export const tableSubtractExtendColumns = combiner("table subtract extend columns", "subtract", "extend");
export const tableSubtractIntersectColumns = combiner("table subtract intersect columns", "subtract", "intersect");
export const tableSubtractSubtractColumns = combiner("table subtract subtract columns", "subtract", "subtract");
export const tableSubtractExclusiveColumns = combiner("table subtract exclusive columns", "subtract", "exclusive");

export const tableExclude = combiner("table exclude", "exclude", "keep");
export const tableExcludeExtendColumns = combiner("table exclude extend columns", "exclude", "extend");
export const tableExcludeIntersectColumns = combiner("table exclude intersect columns", "exclude", "intersect");
export const tableExcludeSubtractColumns = combiner("table exclude subtract columns", "exclude", "subtract");
export const tableExcludeExclusiveColumns = combiner("table exclude exclusive columns", "exclude", "exclusive");

// The manual lists these names without describing them. They do what they say.
export const tableOverlayColumns = combiner("table overlay columns", "overlay", "keep");
export const tableIntersectColumns = combiner("table intersect columns", "overlay", "intersect");
export const tableExcludeColumns = combiner("table exclude columns", "overlay", "exclusive");
export const tableExcludeExcludeColumns = combiner("table exclude exclude columns", "exclude", "exclusive");
