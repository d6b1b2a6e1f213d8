import type { Chapters } from "../chapters.js";
import * as convert from "../convert/index.js";
import * as dates from "../dates/index.js";
import * as format from "../format/index.js";
import * as print from "../print/index.js";

export const valueChapters: Chapters = { convert, dates, format, print };
