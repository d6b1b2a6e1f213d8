/**
 * The run-time compiler takes whole chapters with `import * as`. Bundled, each would put an object with every export
 * into a shared chunk and defeat tree shaking, so those imports go to the published entry points instead.
 */
export const publishedNamespaces = {
  name: "published-namespaces",
  setup(builder) {
    builder.onResolve({ filter: /(\/index|entries\/[\w-]+)\.js$/ }, ({ path, importer }) => {
      if (!/library[/\\]\w+[/\\]chapters\.ts$|carried[/\\]evaluate\.ts$/.test(importer)) return undefined;
      const [, entry] = /([\w-]+)(?:\/index)?\.js$/.exec(path);
      return { path: `b4pjs/runtime/${entry}`, external: true };
    });
  },
};
