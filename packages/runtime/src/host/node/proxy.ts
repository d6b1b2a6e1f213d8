import { environmentVariable } from "./own-process.js";

const variable = (name: string): string => environmentVariable(name) || environmentVariable(name.toUpperCase()) || "";

export const bareHost = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, "");
export const portOf = ({ port, protocol }: URL): string => port || (protocol === "https:" ? "443" : "80");

function addressBits(host: string): string | undefined {
  const bytes = /^\d+(\.\d+){3}$/.test(host) ? host.split(".") : undefined;
  return bytes?.map((byte) => Number(byte).toString(2).padStart(8, "0")).join("");
}

/** An entry is `*`, a host or domain with an optional port, or a range such as 10.0.0.0/8. */
function isExempt(url: URL, entry: string): boolean {
  const host = bareHost(url);
  const [range, length] = entry.split("/");
  const prefix = length && addressBits(range)?.slice(0, Number(length));
  if (prefix) return !!addressBits(host)?.startsWith(prefix);
  const [, name = entry, port = portOf(url)] = /^([^:]*|\[.*\]):(\d+)$/.exec(entry) ?? [];
  const domain = name.replace(/^\*?\.|[[\]]/g, "");
  return entry === "*" || (port === portOf(url) && (host === domain || host.endsWith(`.${domain}`)));
}

/** The proxy's address by the variables that curl reads; blank if there is none. */
export function proxyFor(url: URL): string {
  const proxy = variable(`${url.protocol.slice(0, -1)}_proxy`) || variable("all_proxy");
  const exemptions =
    variable("no_proxy")
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (!proxy || exemptions.some((entry) => isExempt(url, entry))) return "";
  return proxy.includes("://") ? proxy : `http://${proxy}`;
}
