export * from "./echo.js";
