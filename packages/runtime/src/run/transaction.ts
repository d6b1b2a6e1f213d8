import type { Cells } from "../tables/access/cells.js";
import { deleteRows } from "../tables/edit/rows.js";
import { rowEnd, type RowEnd } from "../tables/access/row-transfer.js";
import { Place } from "../variables/place.js";
import { PREVENT_DELETING } from "../variables/protection.js";
import { checkRemovable, membersOf, remove, resetMembers } from "../variables/removal.js";
import { merge, mergeMembers, snapshotOf, type Prefix, type Snapshot } from "../variables/snapshot.js";

type End = Place | RowEnd;

const read = (end: End): Snapshot => (end instanceof Place ? snapshotOf(end.require()) : end.read());

/** Everything that can refuse is asked before anything changes, so a failed move loses nothing. */
function checkWritable(end: End, prefix: Prefix): void {
  const variable = end instanceof Place ? end.find()?.permit("overwrite", PREVENT_DELETING) : undefined;
  if (variable && prefix === "") checkRemovable(membersOf(variable));
}

function write(end: End, snapshot: Snapshot, prefix: Prefix, membersOnly: boolean): void {
  if (end instanceof Place) (membersOnly ? mergeMembers : merge)(end.create(), snapshot, prefix);
  else end.write(snapshot, prefix);
}

function move(destination: End, source: End, prefix: Prefix, membersOnly: boolean): void {
  const snapshot = read(source);
  if (source instanceof Place) {
    const variable = source.require();
    // A destination in the same array keeps its identity while its neighbours close up.
    const sibling = destination instanceof Place && !variable.size ? destination.find() : undefined;
    if (membersOnly) resetMembers(variable.permit("delete the members of", PREVENT_DELETING), []);
    else remove(variable);
    return write(sibling && sibling !== variable ? new Place(sibling, []) : destination, snapshot, prefix, membersOnly);
  }
  write(destination, snapshot, prefix, membersOnly);
  const isSameTable = !(destination instanceof Place) && destination.table === source.table;
  if (isSameTable && prefix !== "+" && destination.row === source.row) return;
  deleteRows(source.table, source.row + Number(isSameTable && prefix === "+" && destination.row <= source.row), 1);
}

/** `left <== right` and its kin. `operator` is written as in B4P: `<==`, `&<<=`, `+<=>^`. */
export function transact(left: Place | Cells, operator: string, right: Place | Cells): void {
  const prefix = (operator[0] === "<" ? "" : operator[0]) as Prefix;
  const membersOnly = operator.endsWith("^");
  const [destination, source] = [left, right].map((side) => (side instanceof Place ? side : rowEnd(side)));
  checkWritable(destination, prefix);
  if (operator.includes("<==")) return write(destination, read(source), prefix, membersOnly);
  if (operator.includes("<<=")) return move(destination, source, prefix, membersOnly);

  checkWritable(source, prefix);
  const incoming = read(source);
  if (destination instanceof Place) destination.create();
  const writes: [End, Snapshot][] = [
    [destination, incoming],
    [source, read(destination)],
  ];
  // Inserting the lower row first leaves the upper one where it was.
  if (!(source instanceof Place || destination instanceof Place) && source.row > destination.row) writes.reverse();
  for (const [end, snapshot] of writes) write(end, snapshot, prefix, membersOnly);
}
