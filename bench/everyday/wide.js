// Verbs on the table w, of 400 rows and 1,500 columns, against JavaScript on arrays. The form is that of statements.js.
const DAYS = `days[] = [w:1..,0];`;
const SUMS = `
  const sums = new Map();
  for (const row of rows) {
    const sum = sums.get(row[0]);
    if (sum === undefined) sums.set(row[0], row.slice());
    else for (let day = 1; day < row.length; day++) sum[day] += row[day];
  }
  s[0].x = [...sums.values()][1][8];`;

export default {
  "append wide tables": [
    `table copy table(w, a); for (n[] = 0, n[] < 3, n[]++) table merge(w, a); [s:x,1] = [a:d7,1202];`,
    `const a = []; for (let n = 0; n < 4; n++) for (const row of w) a.push(row.slice()); s[0].x = a[1201][8];`,
  ],
  "merge wide tables": [
    `${DAYS} table copy table(w, a); table merge(w, a, place, days[], sum); [s:x,1] = [a:d7,2];`,
    `const rows = [...w, ...w]; ${SUMS}`,
  ],
  "consolidate a wide table": [
    `${DAYS} table process(w, [place] = left([place], 7)); table consolidate(w, place, days[], sum); [s:x,1] = [w:d7,2];`,
    `const rows = w; for (const row of w) row[0] = row[0].slice(0, 7); ${SUMS}`,
  ],
};
