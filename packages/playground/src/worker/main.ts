// The page starts this script twice: once to serve the editor, and once for each run.
import { answerCalls } from "../calls.js";
import { LanguageService } from "./language.js";
import { Run } from "./run.js";

self.onmessage = ({ data, ports: [calls, messages] }: MessageEvent<"language" | "run">) =>
  answerCalls(calls, data === "language" ? new LanguageService() : new Run((message) => messages.postMessage(message)));
