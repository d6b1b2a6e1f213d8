import type { ParameterSignature, Signature } from "./signature.js";

const written = ({ name, optional }: ParameterSignature): string => (optional ? `[${name}]` : name);

/** How a call looks: `round( value, [step] )`. Optional parameters are in brackets. */
export function usageOf({ name, parameters, repeating, minimumRepeats }: Signature): string {
  const group = repeating && `${repeating.map(written).join(", ")}, ...`;
  const parts = [...parameters.map(written), ...(group ? [minimumRepeats ? group : `[${group}]`] : [])];
  return parts.length === 0 ? `${name}()` : `${name}( ${parts.join(", ")} )`;
}
