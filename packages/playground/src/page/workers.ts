import { remote, type Remote } from "../calls.js";
import type { Files, Message } from "../protocol.js";
import type { LanguageService } from "../worker/language.js";
import type { Run } from "../worker/run.js";
import { element } from "./dom.js";

const MOST_SILENT_SECONDS = 6;
const sources = new Map<string, Promise<string>>();

async function fetchSource(name: string): Promise<string> {
  try {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name} could not be loaded.`);
    return await response.text();
  } catch (error) {
    sources.delete(name);
    throw error;
  }
}

function sourceFor(files: Files, script = ""): Promise<string> {
  // Another script among the files may be included.
  const needsMore = /\bregex\s/.test(script) || [...files.keys()].some((file) => /\.(xls|xlsb|xml|b4p)$/i.test(file));
  const name = needsMore ? "worker-all-workbooks.js" : "worker.js";
  if (!sources.has(name)) sources.set(name, fetchSource(name));
  return sources.get(name)!;
}

export interface Started<Service> {
  readonly service: Remote<Service>;
  stop(): void;
}

export function startLanguage(files: Files): Started<LanguageService> {
  const { port1, port2 } = new MessageChannel();
  const worker = sourceFor(files).then((source) => {
    const started = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    started.postMessage("language", [port2]);
    return started;
  });
  const service = remote<LanguageService>(port1);
  void service.setFiles(files);
  // It may still owe the editor an answer.
  return { service, stop: () => void service.setFiles(new Map()).then(async () => (await worker).terminate()) };
}

/**
 * A worker that fills its heap ends its whole process. So a run's worker belongs to a sandboxed frame, which the browser
 * can give a process of its own. The frame sends a pulse, and silence means that it has died.
 */
export function startRun(
  script: string,
  files: Files,
  onMessage: (message: Message) => void,
  onLoss: (reason: string) => void,
): Started<Run> {
  const [calls, messages, pulse] = [new MessageChannel(), new MessageChannel(), new MessageChannel()];
  const frame = element("iframe", { src: "sandbox.html", hidden: true });
  frame.sandbox.add("allow-scripts");
  let silence = 0;
  let watch: number | undefined;
  const check = (): void => {
    // Timers in a hidden page are slowed down.
    if (!document.hidden && ++silence > MOST_SILENT_SECONDS) onLoss("The script ran out of memory and was ended.");
  };
  pulse.port1.onmessage = () => (silence = 0);
  messages.port1.onmessage = ({ data }) => onMessage(data);
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  Promise.all([sourceFor(files, script), loaded]).then(
    ([source]) => {
      if (!frame.isConnected) return;
      frame.contentWindow!.postMessage(source, "*", [pulse.port2, calls.port2, messages.port2]);
      watch = window.setInterval(check, 1000);
    },
    (error) => onLoss(String(error)),
  );
  document.body.append(frame);
  return {
    service: remote<Run>(calls.port1),
    stop() {
      clearInterval(watch);
      for (const { port1 } of [calls, messages, pulse]) port1.close();
      frame.remove();
    },
  };
}
