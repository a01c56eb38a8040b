import { createRoot } from "react-dom/client";
import "./parts/base.css";
import "./parts/parts.css";
import { App } from "./shell/app.js";

createRoot(document.getElementById("studio")!).render(<App />);
