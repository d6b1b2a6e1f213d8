import type { Chapters } from "../chapters.js";
import * as print from "../print/index.js";

export const valueChapters: Chapters = { print };
