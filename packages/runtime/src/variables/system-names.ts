/** These names mean a system variable in every scope. */
export const SYSTEM_VARIABLES: readonly string[] = [
  "command line arguments",
  "console",
  "libraries",
  "local settings",
  "runtime settings",
  "system info",
  "time stamp",
  "version info",
];
