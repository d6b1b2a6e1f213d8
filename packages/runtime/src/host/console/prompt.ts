import { attempt } from "../../errors/attempt.js";
import type { Runtime } from "../../run/runtime.js";

/** What `prompt` has set: it works out the prompt afresh each time. */
export const promptSource = (): { compute?: () => string } => ({});

/** A prompt whose expression has stopped working keeps its last text, so that the session can go on. */
export function currentPrompt(rt: Runtime): string {
  rt.settings.prompt = attempt(() => rt.state(promptSource).compute?.()) ?? rt.settings.prompt;
  return rt.settings.prompt;
}
