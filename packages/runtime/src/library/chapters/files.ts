import type { Chapters } from "../chapters.js";

export const fileChapters: Chapters = {};
