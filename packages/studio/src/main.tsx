import { createRoot } from "react-dom/client";
import "./parts/styles/base.css";
import "./parts/styles/parts.css";
import { Gate } from "./access/gate.js";
import { App } from "./shell/app.js";

createRoot(document.getElementById("studio")!).render(
  <Gate>
    <App />
  </Gate>,
);
