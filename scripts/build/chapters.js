import fs from "node:fs";

const RUNTIME = "packages/runtime/src";

/** Each chapter of the library as its name and the path of its index, from the runtime's source folder. */
export const chapterFiles = () =>
  fs
    .readdirSync(`${RUNTIME}/library`, { recursive: true })
    .map((file) => /^(\w+)[/\\]([\w-]+)[/\\]index\.ts$/.exec(file))
    .filter(Boolean)
    .map(([, area, name]) => [name, `library/${area}/${name}/index.ts`])
    .sort(([first], [second]) => (first < second ? -1 : 1));
