// Where a script outlives the page: in the browser's storage, and in a link.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { announce } from "./dom.js";

type Slot = "script" | "previous script" | "borrowed script";
const PREFIX = "#script=";

export function stored(slot: Slot): string | undefined {
  try {
    return localStorage.getItem(`b4pjs ${slot}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function store(slot: Slot, text: string): void {
  try {
    localStorage.setItem(`b4pjs ${slot}`, text);
  } catch {
    announce("This browser will not keep the script over a reload.");
  }
}

/** The script goes after the #, which a browser never sends to the server. */
export function linkTo(script: string): string {
  const bytes = Array.from(deflateSync(strToU8(script)), (byte) => String.fromCharCode(byte)).join("");
  return new URL(PREFIX + btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location.href)
    .href;
}

/** Takes the script out of the address, so that a reload shows later edits instead. */
export function takeLinkedScript(): string | undefined {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const encoded = location.hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
  history.replaceState(null, "", location.pathname + location.search);
  try {
    return strFromU8(inflateSync(Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))));
  } catch {
    announce("The link is damaged or cut short, so its script could not be opened.");
    return undefined;
  }
}
