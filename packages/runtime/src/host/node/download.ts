import { downloadFailed } from "../../errors/catalogue/files.js";
import { nodeModule } from "./modules.js";
import { bareHost, portOf, proxyFor } from "./proxy.js";
import { requestSync, type Request, type Response } from "./request.js";

const MOST_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

function webAddress(text: string, base?: URL): URL | undefined {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

function credentials(header: string, { username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return { [header]: `Basic ${btoa(bytes)}` };
}

function to(server: URL, path: string, headers: Request["headers"]): Request {
  return { protocol: server.protocol, hostname: bareHost(server), port: portOf(server), path, headers };
}

function get(url: URL, login: Request["headers"], timeoutSeconds: number): Response | string {
  const path = url.pathname + url.search;
  const headers = { host: url.host, accept: "*/*", "accept-encoding": "gzip", "user-agent": "b4pjs", ...login };
  const named = proxyFor(url);
  if (!named) return requestSync(to(url, path, headers), undefined, timeoutSeconds);
  const proxy = webAddress(named);
  if (!proxy) return "the proxy that the environment names is no http or https address";
  const proxyLogin = credentials("proxy-authorization", proxy);
  const host = `${url.hostname}:${portOf(url)}`;
  const response =
    url.protocol === "https:"
      ? requestSync(to(url, path, headers), to(proxy, host, { host, ...proxyLogin }), timeoutSeconds)
      : requestSync(to(proxy, url.origin + path, { ...headers, ...proxyLogin }), undefined, timeoutSeconds);
  return typeof response === "string" ? `${response} (through the proxy ${proxy.host})` : response;
}

function decoded(address: string, { body, encoding = "" }: Response): Uint8Array {
  const zlib = nodeModule("zlib");
  try {
    if (body.length > 0 && /gzip|deflate/i.test(encoding)) return zlib.unzipSync(body);
    return encoding === "br" ? zlib.brotliDecompressSync(body) : body;
  } catch {
    throw downloadFailed(address, "its compressed contents are damaged");
  }
}

export function download(address: string, timeoutSeconds: number): Uint8Array {
  let url = webAddress(address);
  if (!url) throw downloadFailed(address, "it is no valid address");
  // A redirect must not carry a password to another server.
  const logins = new Map<string, Request["headers"]>();
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    logins.set(url.origin, { ...logins.get(url.origin), ...credentials("authorization", url) });
    const response = get(url, logins.get(url.origin)!, timeoutSeconds);
    if (typeof response === "string") throw downloadFailed(address, response);
    const { status, statusText, location } = response;
    if (status < 300) return decoded(address, response);
    if (!REDIRECTS.includes(status) || !location) {
      throw downloadFailed(address, `the server answered ${status} ${statusText}`.trim());
    }
    url = webAddress(Buffer.from(location, "latin1").toString(), url);
    if (!url) throw downloadFailed(address, "it redirects to something that is no web address");
  }
  throw downloadFailed(address, "it redirects too often");
}
