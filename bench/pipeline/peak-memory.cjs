// Preloaded into each contender. Its last line of output is then its peak resident memory in kilobytes.
process.on("exit", () => process.stdout.write(`${process.resourceUsage().maxRSS}\n`));
