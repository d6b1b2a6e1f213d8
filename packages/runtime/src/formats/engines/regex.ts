export { RE2JS, RE2JSException, RE2JSSyntaxException } from "re2js";
