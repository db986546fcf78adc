import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import Playground from "../playground/Playground.vue";
import Box from "./Box.vue";
import Diagram from "./Diagram.vue";
import "./style.css";
import "./controls.css";
import "./home.css";
import "./architecture.css";
import "../compare/compare.css";
import "../playground/playground.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("Box", Box);
    app.component("Diagram", Diagram);
    app.component("Playground", Playground);
    app.component(
      "Compare",
      defineAsyncComponent(() => import("../compare/Compare.vue")),
    );
  },
} satisfies Theme;
