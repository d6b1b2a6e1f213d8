// Loading a workbook's sheets one by one, at one size and at ten times that. Each load runs in a fresh process.
import fs from "node:fs";
import path from "node:path";
import { compileFile, growth, report, scratchFolder, timeNode } from "./support/measure.js";

const SHEETS = 200;
const PROGRAMS = {
  save: `names[] = {};
    repeat( num( command line arguments[2] ), i[] ) {
      names[] += { "T" + str( i[] ) };
      table initialize( names[]{-1}, {{ Id, Note }, { i[], "note " + str( i[] ) }} );
    }
    table save excel file( names[], names[], command line arguments[1] );`,
  load: `watch start;
    for all( excel list sheets( command line arguments[1] ), name[] ) table load excel file( t, command line arguments[1], name[] );
    echo( watch stop() );`,
};

const folder = scratchFolder("sheets");
const [save, load] = Object.entries(PROGRAMS).map(([name, source]) => {
  fs.writeFileSync(path.join(folder, `${name}.b4p`), source);
  return compileFile(path.join(folder, `${name}.b4p`), folder);
});

function loading(sheets) {
  const book = path.join(folder, `${sheets}.xlsx`);
  timeNode([save, "-q", book, String(sheets)]);
  return () => ({ seconds: Number(timeNode([load, "-q", book]).output) / 1000 });
}

const { ratio, detail } = growth(5, loading(SHEETS), loading(10 * SHEETS));
report("sheets one by one, 2,000 against 200", ratio, 13, detail);
