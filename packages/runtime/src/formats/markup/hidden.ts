type Attributes = Readonly<Record<string, string | undefined>>;

const NOT_DISPLAYED = /display\s*:\s*none/i;
const NOT_VISIBLE = /visibility\s*:\s*(hidden|collapse)/i;
/** Excel's own pages, and ours. */
const SPREADSHEET_PAGE =
  /Excel\.Sheet|schemas-microsoft-com:office:excel|<style>body\{font:11pt Calibri,Arial,sans-serif\}table/;

/** The classes that a rule of the page hides outright. Rules inside @media hold only sometimes. */
function hiddenClasses(page: string): Set<string> {
  const found = new Set<string>();
  for (const [, sheet] of page.matchAll(/<style(?![^>]*print)[^>]*>([^]*?)(?:<\/style|$)/gi)) {
    const pieces = sheet.replace(/\/\*[^]*?(\*\/|$)|<!--|-->/g, "").split(/([{}])/);
    let depth = 0;
    pieces.forEach((piece, at) => {
      if (piece === "}") depth = Math.max(0, depth - 1);
      if (piece !== "{" || depth++ > 0 || pieces[at + 2] !== "}" || !NOT_DISPLAYED.test(pieces[at + 1])) return;
      for (const selector of pieces[at - 1].split(",")) {
        const [, name] = /^(\w*\.[\w-]+)$/.exec(selector.trim()) ?? [];
        if (name) found.add(name);
      }
    });
  }
  return found;
}

/** Tells the elements that a browser leaves out ("gone") from those that it shows as an empty space. */
export function visibilityIn(page: string): (name: string, attributes: Attributes) => "shown" | "blank" | "gone" {
  // A spreadsheet hides rows and columns that are data, and text that overflows its cell. Its last row is for layout.
  if (SPREADSHEET_PAGE.test(page.slice(0, 4096))) {
    return (name, { height, style = "" }) =>
      name === "tr" && height === "0" && NOT_DISPLAYED.test(style) && page.includes("supportMisaligned")
        ? "gone"
        : "shown";
  }
  const classes = hiddenClasses(page);
  return (name, { hidden, style = "", class: names }) => {
    const isHiddenClass = (own: string): boolean => classes.has(`.${own}`) || classes.has(`${name}.${own}`);
    const isStyledAway = /display\s*:/i.test(style)
      ? NOT_DISPLAYED.test(style)
      : hidden !== undefined || (classes.size > 0 && !!names?.split(/\s+/).some(isHiddenClass));
    return isStyledAway ? "gone" : NOT_VISIBLE.test(style) ? "blank" : "shown";
  };
}
