export { tableStyleTheme, plainTableStyleTheme, listThemes } from "./theme.js";
