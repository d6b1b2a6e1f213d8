export {
  browser,
  startingDirectory,
  openweb,
  helpWelcome,
  helpUserGuide,
  helpLanguage,
  helpFunctions,
  helpLibrary,
  helpKeywords,
  helpIndex,
} from "./browser.js";
export * from "./file-browser.js";
export * from "./view.js";
