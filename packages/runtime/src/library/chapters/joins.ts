import type { Chapters } from "../chapters.js";

export const joinChapters: Chapters = {};
