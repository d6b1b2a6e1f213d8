import { letterPairs, pairSimilarity } from "../../../values/similarity.js";
import { builtin } from "../../declare/builtin.js";
import { printed } from "../../declare/parameters.js";

export const similarity = builtin(
  {
    name: "similarity",
    summary: "How alike two texts are, from 0 to 1, ignoring case, accents, punctuation and the order of words.",
    parameters: [printed("first"), printed("second")],
    returns: "numeral",
    functionOnly: true,
    vectorised: 2,
    addition: true,
    effects: [],
  },
  (_rt, first, second) => pairSimilarity(letterPairs(first), letterPairs(second)),
);
