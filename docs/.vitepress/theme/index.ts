import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import Box from "./Box.vue";
import Diagram from "./Diagram.vue";
import "./style.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("Box", Box);
    app.component("Diagram", Diagram);
  },
} satisfies Theme;
