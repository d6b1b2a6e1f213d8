import { builtin, type Builtin } from "../../declare/builtin.js";
import { boolean, string, type Parameter } from "../../declare/parameters.js";
import { noLicence } from "../../../errors/catalogue/files.js";

function privileges(name: string): Builtin {
  return builtin(
    {
      name,
      summary: "Always 'standard': b4pjs has no privilege levels.",
      parameters: [],
      returns: "string",
      tableSteps: [{ does: "saves" }],
      functionOnly: true,
    },
    () => "standard",
  );
}

function licenceFunction(name: string, parameters: Parameter[]): Builtin {
  return builtin(
    {
      name,
      summary: "Always an error: b4pjs needs no licence key.",
      parameters,
      returns: "any",
      tableSteps: [{ does: "saves" }],
    },
    () => {
      throw noLicence(name);
    },
  );
}

export const globalPrivileges = privileges("global privileges");
export const scriptPrivileges = privileges("script privileges");
export const licenseProvideIdentification = licenceFunction("license provide identification", []);
export const licenseApplyKey = licenceFunction("license apply key", [
  string("key"),
  string("holder"),
  boolean("for machine"),
]);
