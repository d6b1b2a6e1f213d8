export { namedVariable, systemVariable } from "../variables/system.js";
