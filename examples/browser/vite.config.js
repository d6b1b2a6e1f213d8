import b4p from "b4pjs/plugin";

export default { plugins: [b4p.vite()] };
