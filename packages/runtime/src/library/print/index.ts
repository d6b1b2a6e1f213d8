export * from "./echo.js";
export * from "./compose.js";
