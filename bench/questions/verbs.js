// Other verbs on the tables of questions.js, in the same form.
const total = (column) => `table rename headers( a, ${column}, v );`;

export default {
  "summarize by a text": [
    `table summarize( x, a, v3, sum, id1 ); [a:2,0] = v;`,
    "select id1, sum(v3) v from x group by all",
  ],
  "summarize by many texts": [
    `table summarize( x, a, v3, average, id3 ); [a:2,0] = v;`,
    "select id3, avg(v3) v from x group by all",
  ],
  "summarize across": [
    `table summarize( x, a, v3, sum, id1, id2 ); ${total("id007")}`,
    "select * rename (id007 as v) from (pivot x on id2 using sum(v3) group by id1)",
  ],
  digest: [
    `table copy table( medium, a ); table digest( a, id2, v, left, id2, v1, add );`,
    `select m.*, v from medium m left join (select id2, sum(v1) v from "left" group by all) using (id2)`,
  ],
  expand: [
    `table copy table( medium, a ); table expand( a, id2, v, left, id2, v1 );`,
    `select m.*, v1 v from medium m left join "left" using (id2)`,
  ],
  append: [
    `table copy table( x, a ); table merge( x, a ); ${total("v3")}`,
    "select * rename (v3 as v) from (from x union all from x)",
  ],
  "merge by a key": [
    `table copy table( big, a ); table merge( big, a, id3, v2, sum ); ${total("v2")}`,
    "select id3, sum(v2) v from (from big union all from big) group by all",
  ],
  spread: [
    `table copy table columns( x, a, {id3,v1,v3} ); table spread( a, v3, "c" + str( [v1] ) );
     table delete columns( a, {v1,v3} ); table consolidate( a, id3, {c1,c2,c3,c4,c5}, sum ); ${total("c3")}`,
    `select * rename ("3" as v) from (pivot x on v1 using sum(v3) group by id3)`,
  ],
  "filter by a number": [
    `table copy table selected rows( x, a, [v3] > 50 ); ${total("v3")}`,
    "select * rename (v3 as v) from x where v3 > 50",
  ],
  "filter by a text": [
    `table copy table selected rows( x, a, [id1] == id007 & [v1] > 2 ); ${total("v3")}`,
    "select * rename (v3 as v) from x where id1 = 'id007' and v1 > 2",
  ],
};
