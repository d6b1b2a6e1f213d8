import type { Chapters } from "../chapters.js";

export const tableChapters: Chapters = {};
