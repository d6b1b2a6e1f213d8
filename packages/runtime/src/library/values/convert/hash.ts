import { builtin } from "../../declare/builtin.js";
import { anyValue, repeated, seeing, SEES_NOTHING } from "../../declare/parameters.js";
import { valueKey } from "../../../values/order.js";

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

export const hashSignature = builtin(
  {
    name: "hash signature",
    summary: "A number of up to nine digits that equal values share and different values rarely do.",
    parameters: [repeated(seeing(SEES_NOTHING, anyValue("value")), 1)],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, values) => {
    const key = String(valueKey(values));
    let hash = FNV_OFFSET;
    for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), FNV_PRIME);
    return (hash >>> 0) % 1e9;
  },
);
