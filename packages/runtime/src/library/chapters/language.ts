import type { Chapters } from "../chapters.js";

export const languageChapters: Chapters = {};
