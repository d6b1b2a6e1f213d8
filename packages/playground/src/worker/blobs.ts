import { decodeText } from "@b4pjs/runtime/formats/decode.js";
import type { Files } from "../protocol.js";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export const bytesOf = (blob: Blob): Uint8Array => new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));

/** The compiler's `readFile`, for included scripts. */
export const scriptReader =
  (files: Files) =>
  (path: string): string | undefined => {
    const file = files.get(path);
    return file && decodeText(bytesOf(file));
  };
