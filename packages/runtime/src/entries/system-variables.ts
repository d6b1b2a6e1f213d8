export { namedVariable, systemVariable } from "../run/system-variables.js";
