// Browser bundles, minified and gzipped, against their limits.
import { browserBundle, SIZED_PROGRAMS } from "./support/bundle-size.js";
import { report } from "./support/measure.js";

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

for (const { name, source, limit } of SIZED_PROGRAMS) {
  const { gzipped } = await browserBundle(source);
  report(name, gzipped / limit, 1, `${kilobytes(gzipped)} of ${kilobytes(limit)}`);
}
