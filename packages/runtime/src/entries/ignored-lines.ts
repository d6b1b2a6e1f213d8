export { ignoreWarnings } from "../run/ignored-lines.js";
