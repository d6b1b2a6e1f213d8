import { B4PError } from "../errors/error.js";
import type { Runtime } from "../runtime.js";

/** What `prompt` has set: it works out the prompt afresh each time. */
export const promptSource = (): { compute?: () => string } => ({});

/** A prompt whose expression has stopped working keeps its last text, so that the session can go on. */
export function currentPrompt(rt: Runtime): string {
  try {
    rt.settings.prompt = rt.state(promptSource).compute?.() ?? rt.settings.prompt;
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
  }
  return rt.settings.prompt;
}
