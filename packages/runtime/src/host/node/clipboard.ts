import { nodeModule } from "./modules.js";

const POWERSHELL = ["powershell", "-NoProfile", "-Command"];
const UTF8 = "[Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new();";
const TIMEOUT_MILLISECONDS = 10_000;

/** The programs to try. The text travels on their standard streams, never in a command. */
function commands(copies: boolean): string[][] {
  if (process.platform === "darwin") return [[copies ? "pbcopy" : "pbpaste"]];
  if (process.platform === "win32") {
    return [
      [
        ...POWERSHELL,
        UTF8 + (copies ? "Set-Clipboard ([Console]::In.ReadToEnd())" : "[Console]::Write((Get-Clipboard -Raw))"),
      ],
    ];
  }
  return [
    copies ? ["wl-copy"] : ["wl-paste", "--no-newline"],
    ["xclip", "-selection", "clipboard", copies ? "-in" : "-out"],
    ["xsel", "--clipboard", copies ? "--input" : "--output"],
  ];
}

export function clipboard(text?: string): string | undefined {
  for (const [program, ...args] of commands(text !== undefined)) {
    // A copying program stays behind to serve the text, so its output must not be waited for.
    const { status, stdout } = nodeModule("child_process").spawnSync(program, args, {
      input: text,
      stdio: ["pipe", text === undefined ? "pipe" : "ignore", "ignore"],
      encoding: "utf8",
      maxBuffer: Infinity,
      timeout: TIMEOUT_MILLISECONDS,
    });
    if (status === 0) return text ?? stdout;
  }
  return undefined;
}
