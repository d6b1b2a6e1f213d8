import type { Layout } from "@b4pjs/editor/format/format.js";

/** What the project's Prettier configuration or .editorconfig says of a file. */
export async function configuredLayout(file: string): Promise<Partial<Layout>> {
  const { resolveConfig } = await import("prettier");
  const config = (await resolveConfig(file, { editorconfig: true, useCache: false })) ?? {};
  return Object.fromEntries(
    Object.entries(config).filter(([key]) => ["printWidth", "tabWidth", "useTabs"].includes(key)),
  );
}
