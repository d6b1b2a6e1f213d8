export * from "./compose.js";
export * from "./echo.js";
