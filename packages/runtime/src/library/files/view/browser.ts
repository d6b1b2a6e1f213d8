import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { saveUserSetting, userSetting } from "../shared/user-settings.js";
import { requireKind } from "../shared/walk.js";
import { filesOf } from "../../../host/capabilities.js";
import { choose } from "../../tables/shared/options.js";
import { MANUAL, show } from "./show.js";

const BROWSERS = ["safari", "brave", "chrome", "edge", "explorer", "firefox"];
export const CHOICES = ["get", "info", "reset", "set", ...BROWSERS];

export const browser = builtin(
  {
    name: "browser",
    summary: "Chooses, resets or tells the browser that pages open in. Blank stands for the system's own.",
    parameters: [optional(string("choice"), "get")],
    returns: "string",
    tableSteps: [],
  },
  (rt, given) => {
    let choice = choose("browser or option", given.replace("firevox", "firefox") || "get", CHOICES);
    if (choice === "set") {
      rt.output.print(`Browser (${BROWSERS.join(", ")}): `);
      choice = choose("browser", rt.host.readLine()?.trim() || "get", ["get", ...BROWSERS]);
    }
    if (choice !== "get" && choice !== "info") saveUserSetting(rt, "browser", choice === "reset" ? "" : choice);
    const name = userSetting(rt, "browser");
    if (choice === "info") rt.output.print(`Pages open in ${name || "the system's own browser"}.\n`);
    return name;
  },
);

export const startingDirectory = builtin(
  {
    name: "starting directory",
    summary: "A directory that is remembered between runs, after changing it if one is given.",
    parameters: [optional(string("path"))],
    returns: "string",
    tableSteps: [],
  },
  (rt, path) => {
    const files = filesOf(rt);
    if (path !== undefined) {
      requireKind(files, path, "directory");
      saveUserSetting(rt, "starting directory", files.resolve(path));
    }
    return userSetting(rt, "starting directory") || files.workingDirectory();
  },
);

export const openweb = builtin(
  {
    name: "openweb",
    summary: "Opens a web address in the browser.",
    parameters: [string("address")],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, address) => {
    const url = address.includes("://") ? address : `https://${address}`;
    if (!/^(https?|file):\/\/[^\0"]+$/i.test(url)) throw badArgument("address", "a web address", address);
    show(rt, url, "browser");
  },
);

function manualPage(topic: string, page: string): Builtin {
  return builtin(
    {
      name: `help ${topic}`,
      summary: "Opens this part of the B4P manual on the web.",
      parameters: [],
      returns: "nothing",
      tableSteps: [],
    },
    (rt) => show(rt, MANUAL + page, "browser"),
  );
}

export const helpWelcome = manualPage("welcome", "");
export const helpUserGuide = manualPage("user guide", "GUI_Features_User_Guide.html");
export const helpLanguage = manualPage("language", "LAN_Features_Language_Guide.html");
export const helpFunctions = manualPage("functions", "LIB_Features_Function_Library.html");
export const helpLibrary = manualPage("library", "LIB_Features_Function_Library.html");
export const helpKeywords = manualPage("keywords", "LIB_Features_Index.html");
export const helpIndex = manualPage("index", "LIB_Features_Index.html");
