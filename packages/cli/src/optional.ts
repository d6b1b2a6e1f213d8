import { toolMissing } from "@b4pjs/runtime/errors/catalogue/embedding.js";

/** For an import that leads to one of the optional dependencies. */
export async function optional<Module>(loading: Promise<Module>): Promise<Module> {
  try {
    return await loading;
  } catch (error) {
    const [, name] = /^Cannot find package '([^']+)'/.exec((error as Error).message) ?? [];
    throw name ? toolMissing(name) : error;
  }
}
