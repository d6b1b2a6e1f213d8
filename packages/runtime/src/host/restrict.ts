import { misplacedRestriction } from "../errors/options.js";
import type { Host } from "./host.js";

const CAPABILITIES = ["files", "processes", "network"] as const;

export type Capability = (typeof CAPABILITIES)[number];

/** The host without the capabilities that are denied. */
export function restrict(host: Host, denied: readonly Capability[] = []): Host {
  if (!Array.isArray(denied)) throw misplacedRestriction("deny");
  for (const name of denied) if (!CAPABILITIES.includes(name)) throw misplacedRestriction(`deny ${name}`);
  if (denied.length === 0) return host;
  // Methods stay bound to the original, which may keep state of its own.
  return new Proxy(host, {
    get(target, key: keyof Host) {
      const member = denied.includes(key) ? undefined : target[key];
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
